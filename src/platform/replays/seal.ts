import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** What is stored of a secret, and of the text that it protects. Neither gives the other away. */
export interface Seal {
  keyHash: string;
  encrypt(text: string): string;
  decrypt(stored: string): string;
}

export function sealOf(secret: string): Seal {
  const derive = (purpose: string): Buffer => createHmac('sha256', secret).update(purpose).digest();
  const key = derive('encryption');

  return {
    keyHash: derive('look-up').toString('hex'),

    encrypt(text) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', key, iv);
      const encrypted = Buffer.concat([cipher.update(text), cipher.final()]);
      return Buffer.concat([iv, encrypted, cipher.getAuthTag()]).toString('base64');
    },

    decrypt(stored) {
      const bytes = Buffer.from(stored, 'base64');
      const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES));
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      const encrypted = bytes.subarray(IV_BYTES, -TAG_BYTES);
      return Buffer.concat([decipher.update(encrypted), decipher.final()]).toString();
    },
  };
}
