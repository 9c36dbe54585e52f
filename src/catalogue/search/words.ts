import { firstCharacters } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';

const LONGEST_WORD = 40;

// These scripts put no space between words, so each character counts as one.
const SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `[${SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}ー]`;
const CHARACTER = `(?=[\\p{L}\\p{N}])${UNSPACED}\\p{M}*`;
const LETTERS = `(?:(?!${UNSPACED})[\\p{L}\\p{N}]\\p{M}*)+`;
const WORD = new RegExp(`${CHARACTER}|${LETTERS}(?:(?<=[a-z])(?:\\+\\+|#))?`, 'gu');
const ASCII_WORD = /[a-z\d]+(?:(?<=[a-z])(?:\+\+|#))?/g;
const UNSPACED_START = new RegExp(`^${UNSPACED}`, 'u');
const NOT_ASCII = /[^ -~]/;
const APOSTROPHE = /['’‘`´ʼʻʹ]/g;
const JOINER = /['’‘`´ʼʻʹ&‐-]|\d,\d/;

/** The words of a text as they are compared: folded, without apostrophes or punctuation. */
export function splitWords(text: string): string[] {
  const folded = fold(text.replace(APOSTROPHE, ''));
  const words = folded.match(NOT_ASCII.test(folded) ? WORD : ASCII_WORD) ?? [];
  return folded.length > LONGEST_WORD ? words.map(shorten) : words;
}

/** What stands in for words in a text that has none, such as the title "?" or the tag "★★★". */
export function splitSymbols(text: string): string[] {
  return (fold(text).match(/[\p{P}\p{S}]+/gu) ?? []).map(shorten);
}

export function isUnspaced(word: string): boolean {
  return UNSPACED_START.test(word);
}

/** Other words that people type for a text: "jk" for "J. K.", "spiderman", "etranger", "20000". */
export function otherSpellings(text: string, words: string[]): string[] {
  const spellings = joinedInitials(words);
  if (!JOINER.test(text)) return spellings;

  for (const piece of text.split(' ')) {
    if (!JOINER.test(piece)) continue;
    if (piece.includes('&')) spellings.push('and');
    const parts = splitWords(piece);
    if (parts.length > 1 && !parts.some(isUnspaced)) spellings.push(shorten(parts.join('')));
    const unjoined = splitWords(piece.replace(APOSTROPHE, ' '));
    spellings.push(...unjoined.filter((word) => word.length > 2 && !parts.includes(word)));
  }
  return spellings;
}

/** "JK Rowling" is also found as "J. K. Rowling". */
export function separateInitials(name: string): string[] {
  const initials = /\b[A-Z]{2,3}\b(?=.*[a-z])/.exec(name)?.[0] ?? '';
  return [...initials.toLowerCase()];
}

function joinedInitials(words: string[]): string[] {
  const joined = [];
  let run = '';
  for (let i = words.length - 1; i >= 0; i--) {
    const word = words[i] ?? '';
    run = word.length === 1 && word > '9' && !isUnspaced(word) ? shorten(word + run) : '';
    if (run.length > 1) joined.push(run);
  }
  return joined;
}

function shorten(word: string): string {
  return firstCharacters(word, LONGEST_WORD);
}

/** A text without a word, such as "?!", is indexed and sought by its symbols. */
export function wordsOrSymbols(text: string): string[] {
  const words = splitWords(text);
  return words.length > 0 ? words : splitSymbols(text);
}
