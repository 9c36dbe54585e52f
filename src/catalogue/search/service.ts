import { readProductCode } from '../../base/text/product-code.js';
import type { Database } from '../../platform/db/database.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import { createFieldNames } from '../extra-fields/names.js';
import { allValues } from './all-values.js';
import type { BrowseKind, BrowsePage, BrowseWindow } from './browse.js';
import { createCatalogueStore, type SortOrder } from './catalogue-store.js';
import { type Facets, facetsOfCatalogue, facetsOfTally, tally, type Tally } from './facets.js';
import { ANY_FIELD, type FacetKind } from './fields.js';
import type { Indexed } from './indexer.js';
import { withPlainBooks } from './plain-books.js';
import { asksForCopies, type Filters, type SearchQuery, readQuery } from './query.js';
import { rank } from './ranking.js';
import { openScanner, type Scanner, WINDOW } from './scanner.js';
import { type Sort, sortMatches } from './sorting.js';
import { didYouMean } from './spelling.js';
import { suggest, type Suggestion } from './suggestions.js';
import { createTermStore } from './term-store.js';
import { createValueStore } from './value-store.js';
import { createIndexWriter, type IndexWriter } from './writer.js';

export type { ValueCount } from './facets.js';
export type { FacetKind } from './fields.js';
export type { BrowseKind, BrowsePage, Facets, Filters, Indexed, Sort, Suggestion };

export interface Criteria {
  text: string;
  filters: Filters;
  /** Staff search the fields that readers cannot see, too. */
  isStaff?: boolean;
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

export interface Search extends IndexWriter {
  find(request: PageRequest): Promise<Found>;
  /** Every match, in the order of their ids. The caller may change each batch as it comes. */
  all(criteria: Criteria): AsyncIterable<number[]>;
  /** The commonest values of each filter. Past 1,000 matches, those of the first, without counts. */
  facets(criteria: Criteria, limit?: number): Promise<Facets>;
  /** Null if the text finds something as it is. */
  didYouMean(text: string, isStaff?: boolean): Promise<string | null>;
  suggest(text: string, isStaff?: boolean): Promise<Suggestion[]>;
  /** A filter's values in filing order: those of the matches, or of the whole catalogue. */
  browse(kind: FacetKind, window: BrowseWindow, criteria?: Criteria): Promise<BrowsePage>;
}

const MOST_TALLIED = 5 * WINDOW;

export function createSearch(db: Database): Search {
  const terms = createTermStore(db);
  const books = createCatalogueStore(db);
  const values = withPlainBooks(db, createValueStore(db));

  async function open(
    text: string,
    filters: Filters,
    isStaff = false,
  ): Promise<{ scanner: Scanner; query: SearchQuery }> {
    const scanner = await openScanner(terms, books, isStaff);
    const query = readQuery(text, scanner.anyField, filters);
    const reading = readProductCode(text);
    const coded = reading.ok ? await books.withCode(reading.code) : [];
    if (coded.length > 0) {
      return { scanner, query: { ...readQuery('', scanner.anyField, filters), within: coded } };
    }
    // The catalogue has an index of ISBNs, so the search index holds none.
    const within = query.isbn ? await books.withIsbn(query.isbn) : [];
    if (within.length === 0) return { scanner, query };
    const clauses = query.clauses.filter(({ term }) => term !== query.isbn);
    return { scanner, query: { ...query, within, clauses } };
  }

  /** None for the whole catalogue, whose counts are stored. */
  async function tallyOf(criteria: Criteria, most: number): Promise<Tally | undefined> {
    const { scanner, query } = await open(criteria.text, criteria.filters, criteria.isStaff);
    const isEverything = query.clauses.length === 0 && !query.within && !asksForCopies(query);
    return isEverything ? undefined : tally(terms, scanner.scan(query), most);
  }

  /** Leaves out any book that plain SQL has deleted. */
  async function stillThere(ids: number[]): Promise<number[]> {
    const existing = new Set(ids.length > 0 ? await books.existing(ids) : []);
    return ids.filter((id) => existing.has(id));
  }

  return {
    ...createIndexWriter(db, createFieldNames(db)),

    async find(request) {
      const { text, filters, isStaff, sort, order = 'asc', offset, limit } = request;
      const { existing = stillThere } = request;
      const { scanner, query } = await open(text, filters, isStaff);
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

    async *all({ text, filters, isStaff }) {
      const { scanner, query } = await open(text, filters, isStaff);
      for await (const matches of scanner.scan(query)) {
        const ids = await stillThere(matches.map((match) => match.id));
        if (ids.length > 0) yield ids;
      }
    },

    async facets(criteria, limit = 8) {
      const found = await tallyOf(criteria, WINDOW);
      return found ? facetsOfTally(values, found, limit) : facetsOfCatalogue(values, limit);
    },

    async didYouMean(text, isStaff = false) {
      if (readQuery(text, ANY_FIELD).isbn) return null;
      return didYouMean(await openScanner(terms, books, isStaff), terms, text);
    },

    async suggest(text, isStaff) {
      const { scanner, query } = await open(text, {}, isStaff);
      if (query.clauses.length === 0 && !query.within) return [];
      return suggest({ scanner, books, terms, values }, text, query);
    },

    async browse(kind, window, criteria) {
      const found = criteria && (await tallyOf(criteria, MOST_TALLIED));
      return allValues(values, { kind, window, found, alphabet: await alphabetIn(db) });
    },
  };
}
