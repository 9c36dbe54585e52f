import { filingName } from '../../base/text/names.js';

interface Shelved {
  title: string;
  authors: string[];
  callNumber: string | null;
  /** The title as it sorts: without its article. */
  titleKey: string;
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

function firstLetters({ authors: [author], title, titleKey }: Shelved): string {
  // A sort key writes numbers in a way of its own.
  const byTitle = /^\p{L}/u.test(titleKey) ? titleKey : title;
  const words = (author ? filingName(author) : byTitle).split(/[ ,]/);
  const letters = (author ? words[0] : words.join(''))?.match(/[\p{L}\p{N}]\p{M}*/gu) ?? [];
  return letters.slice(0, 3).join('').toUpperCase();
}
