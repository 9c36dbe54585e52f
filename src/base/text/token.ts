import { hash, randomBytes } from 'node:crypto';

/** A secret for a cookie or a link: 192 random bits. */
export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** What is stored in a token's place, so that a copy of the database lets nobody in. */
export function hashToken(token: string): string {
  return hash('sha256', token);
}
