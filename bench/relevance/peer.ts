import MiniSearch, { type SearchOptions } from 'minisearch';
import { fold } from '../../src/base/text/fold.js';
import type { Known } from './searches.js';

const FIELDS = [
  'title',
  'subtitle',
  'authors',
  'series',
  'seriesNumber',
  'tags',
  'publisher',
  'year',
  'description',
];
const boost = { title: 3, authors: 2, series: 2, seriesNumber: 2, description: 0.3 };
const isWord = (term: string) => !/\d/.test(term);

/** MiniSearch is given each of these, and the best is reported. */
export const SETTINGS: Record<string, SearchOptions> = {
  'fuzzy 0.2, prefix': { boost, fuzzy: 0.2, prefix: true },
  'fuzzy 0.3, prefix': {
    boost,
    fuzzy: (term) => isWord(term) && 0.3,
    prefix: (term) => isWord(term) && term.length > 2,
  },
  'fuzzy 0.4, prefix': {
    boost,
    fuzzy: (term) => isWord(term) && term.length > 3 && 0.4,
    maxFuzzy: 2,
    prefix: (term) => isWord(term) && term.length > 2,
  },
};

/** Gives a function that searches the same books, folded as ours are. */
export function openPeer(books: Known[]) {
  const index = new MiniSearch<Known>({
    fields: FIELDS,
    extractField: (book, name) =>
      name === 'id' ? book.id : [book[name as keyof Known]].flat().join(' ').replace(/['’.]/g, ''),
    processTerm: fold,
  });
  index.addAll(books);
  return (text: string, options: SearchOptions): number[] =>
    index.search(text, options).map(({ id }) => id);
}
