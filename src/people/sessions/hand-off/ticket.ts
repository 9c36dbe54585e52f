// docs/hand-off.md has the format, and the reason for the order of the checks.
import { createDecipheriv, createHmac, timingSafeEqual } from 'node:crypto';
import { SECOND, type Instant } from '../../../base/clock.js';

const SHAPE = /^(v1\.([\w-]{22,1700})\.([1-9]\d{0,11})\.([0-9a-f]{32}))\.([0-9a-f]{64})$/;
const LONGEST_LIFE = 300 * SECOND;

export interface HandOffKeys {
  cipher: string;
  mac: string;
}

export interface Envelope {
  token: string;
  nonce: string;
  expiresAt: Instant;
}

/** What a ticket holds, if it has the right shape, is genuine and is in date; or else its fault. */
export function openEnvelope(
  ticket: string,
  keys: HandOffKeys,
  now: Instant,
): Envelope | { fault: 'shape' | 'mac' | 'expired' | 'too far ahead' } {
  const [, signed, token = '', expiry, nonce = '', mac = ''] = SHAPE.exec(ticket) ?? [];
  if (!signed) return { fault: 'shape' };

  const expected = createHmac('sha256', keys.mac).update(`dustjacket-handoff\n${signed}`).digest();
  if (!timingSafeEqual(expected, Buffer.from(mac, 'hex'))) return { fault: 'mac' };

  const expiresAt = Number(expiry) * SECOND;
  if (expiresAt <= now) return { fault: 'expired' };
  if (expiresAt > now + LONGEST_LIFE) return { fault: 'too far ahead' };
  return { token, nonce, expiresAt };
}

export function decryptName({ token }: Envelope, keys: HandOffKeys): string | undefined {
  const decipher = createDecipheriv('aes-256-cbc', Buffer.from(keys.cipher), Buffer.alloc(16));
  try {
    const bytes = Buffer.concat([decipher.update(token, 'base64url'), decipher.final()]);
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
