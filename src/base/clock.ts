/** Milliseconds since 1970, UTC: how every instant is passed around and stored. */
export type Instant = number;

export interface Clock {
  now(): Instant;
  /** Monotonic milliseconds, which setting the clock leaves alone. Without it, `now` never jumps. */
  uptime?(): number;
}

export const systemClock: Clock = { now: () => Date.now(), uptime: () => performance.now() };

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
