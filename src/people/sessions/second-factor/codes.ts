import { randomInt } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import type { Instant } from '../../../base/clock.js';
import { plainNumber } from '../../../base/text/digits.js';

// Without the characters that are mistaken for each other on paper.
const ALPHABET = 'abcdefghjkmnpqrstuvwxyz23456789';

export const newSecret = (): string => new Secret({ size: 20 }).base32;

/** What an authenticator app reads from the QR code. */
export function setupUri(secret: string, library: string, screenName: string): string {
  // A colon would end the library's name, and long names make a code too dense to scan.
  const short = (name: string): string => [...name.replaceAll(':', ' ')].slice(0, 40).join('');
  return new TOTP({ secret, issuer: short(library), label: short(screenName) }).toString();
}

/** A code without the spaces, hyphens, capitals and wide digits that it may be typed with. */
export function plainCode(typed: string): string {
  return plainNumber(typed)
    .toLowerCase()
    .replace(/[\s\p{Pd}]/gu, '');
}

/** The 30-second TOTP time step of an app's code, if that is the present one or a neighbour. */
export function timeStepOf(secret: string, typed: string, now: Instant): number | undefined {
  const token = plainCode(typed);
  if (!/^\d{6}$/.test(token)) return undefined;
  const totp = new TOTP({ secret });
  const distance = totp.validate({ token, timestamp: now, window: 1 });
  return distance === null ? undefined : totp.counter({ timestamp: now }) + distance;
}

/** Ten codes of 79 random bits, such as `k7mp-2xqe-h9ta-w4cz`. */
export function newRecoveryCodes(): string[] {
  const character = (): string => ALPHABET.charAt(randomInt(ALPHABET.length));
  const group = (): string => Array.from({ length: 4 }, character).join('');
  return Array.from({ length: 10 }, () => Array.from({ length: 4 }, group).join('-'));
}
