import { firstCharacters } from '../text/clean.js';
import { fold } from '../text/fold.js';

export interface Titled {
  id: number;
  title: string;
}

const LONGEST = 60;
const PLAIN_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;

/** "12-the-dream-of-red-mansion". Only the number counts. */
export function bookSlug({ id, title }: Titled): string {
  const words = fold(firstCharacters(title, LONGEST))
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}\p{M}]+/gu);
  return words ? `${id}-${words.join('-')}` : String(id);
}

export function bookPath(book: Titled): string {
  const { id, title } = book;
  // Every row of a list has a path, and most titles need neither folding nor encoding.
  const isPlain = title.length <= LONGEST && PLAIN_WORDS.test(title);
  if (isPlain) return `/books/${id}-${title.toLowerCase().replaceAll(' ', '-')}`;
  return `/books/${encodeURIComponent(bookSlug(book))}`;
}
