import { fold } from '../../base/text/fold.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { BookDetails } from '../fields/book-fields.js';
import { filedUnder } from '../fields/credits.js';

const ENGLISH = /^(?:the|an?) /;
const ARTICLES: Record<string, RegExp> = {
  en: ENGLISH,
  de: /^(?:der|die|das|eine?) /,
  es: /^(?:el|las?|los|una?) /,
  fr: /^(?:(?:les?|la|une?) |l['’])/,
  it: /^(?:(?:il|lo|la|i|gli|le|un[oa]?) |(?:l|un)['’])/,
  nl: /^(?:de|het|een) /,
  pt: /^(?:[oa]s?|uma?) /,
};
const BEFORE_WORDS = /^[^\p{L}\p{N}]+/u;

const articleOf = (language: string | null) =>
  language ? ARTICLES[language.replace(/-.*/, '')] : ENGLISH;

// Books that lack a name come after all others, and those that lack a year before all others.
const NO_NAME = '\u{10fffd}';
const NO_YEAR = -100_000;

/** Only the book's own language has articles: "Die Zeit" is under Z, and "Die Trying" under D. */
export function titleKey(title: string, language: string | null): string {
  const article = articleOf(language);
  const words = fold(title).replace(BEFORE_WORDS, '');
  return (article && sortKey(words.replace(article, ''))) || sortKey(words);
}

/** How many characters stand before the word that a title is filed under, if it has an article. */
export function articleLength(title: string, language: string | null): number {
  const article = articleOf(language);
  const words = title.toLowerCase().replace(BEFORE_WORDS, '');
  const rest = article?.test(words) ? words.replace(article, '').replace(BEFORE_WORDS, '') : '';
  return rest ? title.toLowerCase().length - rest.length : 0;
}

/** Two records of one book may name different languages, or none. */
export function titleKeysInAnyLanguage(title: string): string[] {
  return [...new Set([...Object.keys(ARTICLES), 'und'].map((tag) => titleKey(title, tag)))];
}

/** What the list is sorted by. The application computes them, so every engine agrees. */
export function sortKeys(book: BookDetails): {
  title_key: string;
  author_key: string;
  publisher_key: string;
  year_key: number;
} {
  return {
    title_key: titleKey(book.title, book.language),
    author_key: sortKey(filedUnder(book) ?? '') || NO_NAME,
    publisher_key: sortKey(book.publisher ?? '') || NO_NAME,
    year_key: book.year ?? NO_YEAR,
  };
}
