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
  // Every row of a list has a slug, and most titles need no folding.
  if (title.length <= LONGEST && PLAIN_WORDS.test(title)) {
    return `${id}-${title.toLowerCase().replaceAll(' ', '-')}`;
  }
  const words = fold(firstCharacters(title, LONGEST))
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}\p{M}]+/gu);
  return words ? `${id}-${words.join('-')}` : String(id);
}
