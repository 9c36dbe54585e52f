import { firstCharacters } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';

interface Named {
  id: number;
  title: string;
}

const LONGEST = 60;
const PLAIN_WORDS = /^[a-z\d]+(?: [a-z\d]+)*$/i;

/** "12-the-dream-of-red-mansion". Only the number counts. */
export function bookSlug({ id, title }: Named): string {
  const words = fold(firstCharacters(title, LONGEST))
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}\p{M}]+/gu);
  return words ? `${id}-${words.join('-')}` : String(id);
}

export function bookPath(book: Named): string {
  const { id, title } = book;
  // The same, sooner: every row of a list has a path.
  if (title.length <= LONGEST && PLAIN_WORDS.test(title)) {
    return `/books/${id}-${title.toLowerCase().replaceAll(' ', '-')}`;
  }
  return `/books/${encodeURIComponent(bookSlug(book))}`;
}
