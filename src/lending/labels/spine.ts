import { filingTitleOf } from '../../catalogue/books/keys.js';
import { filedUnder, type Credited } from '../../catalogue/fields/credits.js';

interface Shelved extends Credited {
  title: string;
  callNumber: string | null;
  language: string | null;
  filingTitle: string | null;
}

/**
 * The call number, a word to a line as far as the lines go. Without one, the first three letters of
 * what the book is filed under.
 */
export function spineLines(book: Shelved, mostLines: number): string[] {
  const words = book.callNumber?.split(' ') ?? [firstLetters(book)];
  const perLine = Math.ceil(words.length / mostLines);
  return Array.from({ length: Math.ceil(words.length / perLine) }, (_, line) =>
    words.slice(line * perLine, (line + 1) * perLine).join(' '),
  );
}

function firstLetters(book: Shelved): string {
  const author = filedUnder(book);
  // "Le Guin, Ursula" gives LEG, but "Ek Bo" EK.
  const filed = author?.split(author.includes(',') ? ',' : ' ')[0] ?? filingTitleOf(book);
  const letters = filed.match(/[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return letters.slice(0, 3).join('').toUpperCase();
}
