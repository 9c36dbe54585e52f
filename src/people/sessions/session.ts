import { DAY, HOUR, type Instant } from '../../base/clock.js';

const ORDINARY = { idle: 2 * HOUR, total: 12 * HOUR };
const REMEMBERED = { idle: 14 * DAY, total: 30 * DAY };

export const lifetime = (remembered: boolean): { idle: number; total: number } =>
  remembered ? REMEMBERED : ORDINARY;

export interface Session {
  id: number;
  tokenHash: string;
  userId: number;
  remembered: boolean;
  userAgent: string;
  startedAt: Instant;
  seenAt: Instant;
  expiresAt: Instant;
}

/** Where a request comes from. */
export interface Browser {
  rememberMe: boolean;
  userAgent: string;
  address: string;
  /** The token of the session that it has. */
  session?: string;
  /** The token by which it is known from earlier sign-ins. */
  browserToken?: string;
}

/** What a browser keeps of a new session. */
export interface NewSession {
  token: string;
  /** How long the browser should keep it; until it closes, if not given. */
  keepFor?: number;
  browserToken: string;
}

/** A session, or the token of a sign-in that waits for its second step. */
export type SignInResult =
  { session: NewSession; hasShortPassword?: boolean } | { challenge: string };
