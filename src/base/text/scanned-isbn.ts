import { readIsbn, type IsbnReading } from './isbn.js';
import { plainCode, retypedCodes } from './scanned-code.js';

/** `isRetyped` is set if it is an ISBN only on another keyboard layout. */
export function readScannedIsbn(scanned: string): IsbnReading & { isRetyped?: true } {
  const reading = readIsbn(plainCode(scanned));
  if (reading.ok) return reading;
  const meant = retypedCodes(scanned)
    .map(readIsbn)
    .find(({ ok }) => ok);
  return meant ? { ...meant, isRetyped: true } : reading;
}

/** The 13 digits, and the 10 that are all that a record from before 2007 may have. */
export function spellingsOf(isbn: string): string[] {
  const short = [...'0123456789X'].map((check) => isbn.slice(3, 12) + check);
  return [isbn, ...short.filter((candidate) => isSameIsbn(candidate, isbn))];
}

export function isSameIsbn(written: string, isbn: string): boolean {
  // Catalogues add remarks, as in "0879832355 (pbk.) :".
  const reading = readIsbn(/\d[\d-]{8,15}[\dX]/i.exec(written)?.[0] ?? '');
  return reading.ok && reading.isbn === isbn;
}
