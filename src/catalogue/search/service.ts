import type { Database } from '../../platform/db/database.js';
import { take } from './batches.js';
import { browse, type BrowseKind, type BrowsePage, type BrowseWindow } from './browse.js';
import { createCatalogueStore, type SortOrder } from './catalogue-store.js';
import { type Facets, facetsOfCatalogue, facetsOfEntries } from './facets.js';
import { createIndexStore } from './index-store.js';
import { addBooks, type Indexed, removeBooks } from './indexer.js';
import { asksForCopies, type Filters, type SearchQuery, readQuery } from './query.js';
import { rank } from './ranking.js';
import { openScanner, WINDOW } from './scanner.js';
import { type Sort, sortMatches } from './sorting.js';
import { didYouMean } from './spelling.js';
import { suggest, type Suggestion } from './suggestions.js';
import { createTermStore } from './term-store.js';
import { createValueStore } from './value-store.js';

export type { FacetKind } from './fields.js';
export type { BrowseKind, BrowsePage, Facets, Filters, Indexed, Sort, Suggestion };

export interface Criteria {
  text: string;
  filters: Filters;
}

export interface PageRequest extends Criteria {
  /** None is by relevance; 'series' is reading order. */
  sort?: Sort;
  order?: SortOrder;
  offset: number;
  limit: number;
  /** Gives those of some books that still exist. For a caller that reads their rows anyway. */
  existing?: (ids: number[]) => Promise<number[]>;
}

export interface Found {
  ids: number[];
  /** If not exact, there are more than this. */
  total: number;
  totalIsExact: boolean;
}

export interface Search {
  /** Joins the caller's transaction. A book that is indexed already is replaced. */
  add(books: Indexed[]): Promise<void>;
  remove(books: { id: number }[]): Promise<void>;
  clear(): Promise<void>;
  find(request: PageRequest): Promise<Found>;
  /** Every match, in the order of their ids. The caller may change each batch as it comes. */
  all(criteria: Criteria): AsyncIterable<number[]>;
  /** The commonest values among the first 1,000 matches, or of the whole catalogue. */
  facets(criteria: Criteria): Promise<Facets>;
  /** Null if the text finds something as it is. */
  didYouMean(text: string): Promise<string | null>;
  suggest(text: string): Promise<Suggestion[]>;
  browse(kind: BrowseKind, window: BrowseWindow): Promise<BrowsePage>;
}

export function createSearch(db: Database): Search {
  const index = createIndexStore(db);
  const terms = createTermStore(db);
  const books = createCatalogueStore(db);
  const values = createValueStore(db);

  function write(work: () => Promise<void>): Promise<void> {
    return db.transaction(async () => {
      await index.lockForWriting();
      await work();
    });
  }

  async function replace(old: { id: number }[], added: Indexed[]): Promise<void> {
    if (old.length === 0) return;
    const ids = old.map((book) => book.id);
    await write(async () => {
      await removeBooks(index, ids);
      await addBooks(index, added);
    });
  }

  /** The catalogue has an index of ISBNs, so the search index holds none. */
  async function read(text: string, filters?: Filters): Promise<SearchQuery> {
    const query = readQuery(text, filters);
    const within = query.isbn ? await books.withIsbn(query.isbn) : [];
    if (within.length === 0) return query;
    return { ...query, within, clauses: query.clauses.filter(({ term }) => term !== query.isbn) };
  }

  /** Leaves out any book that plain SQL has deleted. */
  async function stillThere(ids: number[]): Promise<number[]> {
    const existing = new Set(ids.length > 0 ? await books.existing(ids) : []);
    return ids.filter((id) => existing.has(id));
  }

  return {
    add: (added) => replace(added, added),
    remove: (removed) => replace(removed, []),
    clear: () => write(() => index.clear()),

    async find({ text, filters, sort, order = 'asc', offset, limit, existing = stillThere }) {
      const query = await read(text, filters);
      const scanner = await openScanner(terms, books);
      const count = offset + limit;
      const { ids, found } = sort
        ? await sortMatches(scanner, books, { query, sort, order, count })
        : await rank(scanner, books, { text, query, count });

      const page = ids.slice(offset, count);
      const shown = await existing(page);
      if (found > WINDOW) return { ids: shown, total: WINDOW, totalIsExact: false };
      const total = ids.length < count ? ids.length : found;
      return { ids: shown, total: total - (page.length - shown.length), totalIsExact: true };
    },

    async *all({ text, filters }) {
      const query = await read(text, filters);
      const scanner = await openScanner(terms, books);
      for await (const matches of scanner.scan(query)) {
        const ids = await stillThere(matches.map((match) => match.id));
        if (ids.length > 0) yield ids;
      }
    },

    async facets({ text, filters }) {
      const query = await read(text, filters);
      const isEverything = query.clauses.length === 0 && !query.within && !asksForCopies(query);
      if (isEverything) return facetsOfCatalogue(values);
      const scanner = await openScanner(terms, books);
      const matches = await take(scanner.scan(query), WINDOW);
      const entries = await terms.entries(matches.map((match) => match.id));
      return facetsOfEntries(values, entries.values());
    },

    async didYouMean(text) {
      if (readQuery(text).isbn) return null;
      return didYouMean(await openScanner(terms, books), terms, text);
    },

    async suggest(text) {
      const query = await read(text);
      if (query.clauses.length === 0 && !query.within) return [];
      const scanner = await openScanner(terms, books);
      return suggest({ scanner, books, terms, values }, text, query);
    },

    browse: (kind, window) => browse(values, kind, window),
  };
}
