import { respell, type Alphabet } from '../../base/text/alphabets.js';
import { callNumberKey } from '../../base/text/call-number.js';
import { fold } from '../../base/text/fold.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { Tables } from '../../platform/db/tables.js';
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

/** "Hobbit, The", as a list that is kept in order has it, is "The Hobbit". */
export function withArticleFirst(title: string, language: string | null): string {
  const [, words, last] = /^(.+), ?(\p{L}{1,4}['’]?)$/u.exec(title) ?? [];
  return last && articleOf(language)?.test(`${fold(last)} `) ? `${last} ${words}` : title;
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

/** The words that a book is filed under by title. */
export function filingTitleOf(
  book: Pick<BookDetails, 'title' | 'language' | 'filingTitle'>,
): string {
  return book.filingTitle ?? book.title.slice(articleLength(book.title, book.language));
}

export type SortKeys = Pick<Tables['books'], Extract<keyof Tables['books'], `${string}_key`>>;

/** What the list is sorted by. The application computes them, so every engine agrees. */
export function sortKeys(book: BookDetails, alphabet: Alphabet): SortKeys {
  const keyOf = (text: string | null | undefined) => (text ? sortKey(respell(text, alphabet)) : '');
  const plain = titleKey(book.title, book.language);
  const isPlain = alphabet === 'plain' && !book.filingTitle;
  const filed = isPlain ? plain : keyOf(filingTitleOf(book));
  return {
    title_key: filed,
    plain_title_key: filed === plain ? null : plain,
    author_key: keyOf(filedUnder(book)) || NO_NAME,
    publisher_key: keyOf(book.publisher) || NO_NAME,
    year_key: book.year ?? NO_YEAR,
    call_key: (book.callNumber && callNumberKey(respell(book.callNumber, alphabet))) || NO_NAME,
  };
}
