import { randomBytes } from 'node:crypto';
import { COVER_WIDTHS, type CoverSize } from './image.js';

/** What a book's row holds: "3f/a9…". The first two digits spread the files over 256 folders. */
export function newCoverName(): string {
  const digits = randomBytes(16).toString('hex');
  return `${digits.slice(0, 2)}/${digits.slice(2)}`;
}

/** A file's name under `DATA_DIR`, which is also its path on the site. */
export function coverFile(cover: string, size: CoverSize): string {
  return `covers/${cover}-${size}.webp`;
}

export function coverFiles(cover: string): string[] {
  return (Object.keys(COVER_WIDTHS) as CoverSize[]).map((size) => coverFile(cover, size));
}

/** The cover that a file is a size of, if it is one. */
export function coverOf(file: string): string | undefined {
  return /^covers\/(.+)-\w+\.webp$/.exec(file)?.[1];
}
