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
 * what the book is filed under. Below it come the values of own fields, which may take half of the lines.
 */
export function spineLines(book: Shelved, mostLines: number, values: string[] = []): string[] {
  const words = book.callNumber?.split(' ') ?? [firstLetters(book)];
  const below = inLines(
    values,
    Math.max(1, Math.floor(mostLines / 2), mostLines - words.length),
    ' · ',
  );
  return [...inLines(words, Math.max(1, mostLines - below.length), ' '), ...below];
}

function inLines(parts: string[], mostLines: number, separator: string): string[] {
  const perLine = Math.ceil(parts.length / mostLines) || 1;
  return Array.from({ length: Math.ceil(parts.length / perLine) }, (_, line) =>
    parts.slice(line * perLine, (line + 1) * perLine).join(separator),
  );
}

function firstLetters(book: Shelved): string {
  const author = filedUnder(book);
  // "Le Guin, Ursula" gives LEG, but "Ek Bo" EK.
  const filed = author?.split(author.includes(',') ? ',' : ' ')[0] ?? filingTitleOf(book);
  const letters = filed.match(/[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return letters.slice(0, 3).join('').toUpperCase();
}
