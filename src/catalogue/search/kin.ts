import { take } from '../../base/batches.js';
import type { Database } from '../../platform/db/database.js';
import type { BookDetails } from '../fields/book-fields.js';
import { mainAuthors } from '../fields/credits.js';
import { createCatalogueStore } from './catalogue-store.js';
import { FACET } from './fields.js';
import { readQuery, type Filters, type SearchQuery } from './query.js';
import { inReadingOrder } from './reading-order.js';
import { openScanner, WINDOW, type Scanner } from './scanner.js';
import { createTermStore } from './term-store.js';
import { valueKey } from './value-key.js';
import { createValueStore } from './value-store.js';

type Known = BookDetails & { id: number };

/** The ids of books that have something in common with one. No id is in two lists. */
export interface Kin {
  /** In reading order. It has the book itself, unless the series is too long to be read whole. */
  series: number[];
  author: number[];
  /** The most alike first. */
  alike: number[];
}

/** Something that books can share, and how much sharing it says. */
interface Trait {
  query: SearchQuery;
  weight: number;
}

const MOST_TAGS = 5;
const ENOUGH_CANDIDATES = 100;
/** As much as a tag that a thousand books have. */
const CLASS_WEIGHT = 0.1;

/** It reads at most a window of matches for the series, the author and each trait. */
export function createKinFinder(db: Database): (book: Known) => Promise<Kin> {
  const terms = createTermStore(db);
  const books = createCatalogueStore(db);
  const values = createValueStore(db);

  /** Its rarest tags, and the class that its call number begins with. */
  async function traitsOf({ tags, callNumber }: Known, { anyField }: Scanner): Promise<Trait[]> {
    const keys = tags.map((tag) => valueKey('tag', tag));
    const traits = (await values.withKeys([FACET.tag], keys))
      .filter((row) => row.books > 1)
      .sort((a, b) => a.books - b.books || (a.value_key < b.value_key ? -1 : 1))
      .slice(0, MOST_TAGS)
      .map((row) => ({
        query: readQuery('', anyField, { tag: tags[keys.indexOf(row.value_key)] }),
        weight: 1 / Math.log2(row.books),
      }));
    const mark = callNumber?.match(/[\p{L}\p{N}]{1,20}/u)?.[0];
    if (mark) traits.push({ query: readQuery(`call:"${mark}"`, anyField), weight: CLASS_WEIGHT });
    return traits;
  }

  async function alike(book: Known, scanner: Scanner, taken: Set<number>): Promise<number[]> {
    const traits = await traitsOf(book, scanner);
    const scores = new Map<number, number>();
    for (const { query } of traits) {
      if (scores.size >= ENOUGH_CANDIDATES) break;
      for (const id of await firstMatches(scanner, query)) if (!taken.has(id)) scores.set(id, 0);
    }
    const ids = mixed([...scores.keys()], book.id);
    if (book.language && ids.length > 0) {
      const query = readQuery('', scanner.anyField, { language: book.language });
      traits.push({ query, weight: CLASS_WEIGHT });
    }
    for (const { query, weight } of traits) {
      for (const { id } of await scanner.check(query, ids)) {
        scores.set(id, (scores.get(id) ?? 0) + weight);
      }
    }
    return ids.sort((a, b) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0));
  }

  return async (book) => {
    const scanner = await openScanner(terms, books, false);
    const having = (filters: Filters) =>
      firstMatches(scanner, readQuery('', scanner.anyField, filters));

    const [name] = mainAuthors(book);
    const inSeries = book.series ? await having({ series: book.series }) : [];
    const taken = new Set([book.id, ...inSeries]);
    const author = (name ? await having({ author: name }) : []).filter((id) => !taken.has(id));
    for (const id of author) taken.add(id);

    const series = await inReadingOrder(books, inSeries, 'asc');
    return {
      series: series.length < WINDOW ? series : series.filter((id) => id !== book.id),
      author: mixed(author, book.id),
      alike: await alike(book, scanner, taken),
    };
  };
}

async function firstMatches(scanner: Scanner, query: SearchQuery): Promise<number[]> {
  return (await take(scanner.scan(query), WINDOW)).map(({ id }) => id);
}

/** Shuffled, always in the same way for one book, so that its neighbours do not lead to the same. */
function mixed(ids: number[], bookId: number): number[] {
  const place = (id: number) => Math.imul(id ^ Math.imul(bookId, 0x85ebca6b), 0x9e3779b1);
  return ids.sort((a, b) => place(a) - place(b));
}
