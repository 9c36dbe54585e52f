// A CQL term, in which "*" and "?" are masks and "^" is an anchor, unless a backslash precedes them.
import { cleanLine } from '../../base/text/clean.js';
import { Diagnostic } from './diagnostics.js';

export interface Word {
  text: string;
  /** It ended in "*". */
  isPrefix: boolean;
}

function readWord(typed: string): Word {
  let isPrefix = false;
  const text = typed.replace(/\\(.?)|[*?^]/gs, (mark, escaped: string | undefined, at: number) => {
    if (escaped !== undefined) {
      if (/[*?^"\\]/.test(escaped)) return escaped;
      throw new Diagnostic('escape', escaped);
    }
    if (mark === '^') throw new Diagnostic('anchor', typed);
    if (mark === '?') throw new Diagnostic('mask', typed);
    if (at < typed.length - 1) throw new Diagnostic('maskPosition', typed);
    isPrefix = true;
    return '';
  });
  if (isPrefix && !/[\p{L}\p{N}]/u.test(text)) throw new Diagnostic('shortMask', 1);
  return { text, isPrefix };
}

/** What stands between its spaces. There is at least one. */
export function wordsOf(term: string): Word[] {
  const line = cleanLine(term);
  if (!line) throw new Diagnostic('emptyTerm');
  return line.split(/\s+/).map(readWord);
}

export const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ');

/** For a term that is compared as a whole, and so cannot be truncated. */
export function unmasked(words: Word[]): string {
  if (words.some(({ isPrefix }) => isPrefix)) throw new Diagnostic('mask', '*');
  return textOf(words);
}
