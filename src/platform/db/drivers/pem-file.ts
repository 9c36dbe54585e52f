import { readFileSync } from 'node:fs';
import { DatabaseUnavailable } from '../errors.js';

/** A certificate or key that an option of the URL names. Each connection reads it afresh. */
export function readPemFile(option: string, path: string, optOut: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new DatabaseUnavailable(
      `The file that ${option} names in DATABASE_URL cannot be read (${code}). Correct its path, ` +
        `or for plain text put ${optOut} in its place.`,
    );
  }
}
