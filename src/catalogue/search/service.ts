import { take } from '../../base/batches.js';
import { NotFound } from '../../base/errors.js';
import { readProductCode } from '../../base/text/product-code.js';
import type { Database } from '../../platform/db/database.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import { createFieldNames } from '../extra-fields/names.js';
import { createDefinitions } from '../own-fields/definitions.js';
import { fieldNamed } from '../own-fields/field.js';
import { allValues } from './all-values.js';
import type { BrowseKind, BrowsePage, BrowseWindow } from './browse.js';
import { createCatalogueStore, type SortOrder, type SortPosition } from './catalogue-store.js';
import { idsMeeting, type Condition } from './conditions.js';
import { type Facets, facetsOfCatalogue, facetsOfTally, tally, type Tally } from './facets.js';
import type { FacetKind } from './fields.js';
import type { Indexed } from './indexer.js';
import { didYouMean } from './near/did-you-mean.js';
import { forgive, type Forgiven } from './near/forgiving.js';
import type { Meaning } from './near/meaning.js';
import { createNearStore } from './near/store.js';
import { byFieldId, isOwnFilter, ownFacets, ownNameOf, type OwnFilter } from './own-filters.js';
import { withPlainBooks } from './plain-books.js';
import { popularTags, type PopularTag } from './popular-tags.js';
import { asksForCopies, type Filters, type SearchQuery, readQuery } from './query.js';
import { rank } from './ranking.js';
import { openScanner, type Scanner, WINDOW } from './scanner.js';
import { type Sort, sortMatches } from './sorting.js';
import { suggest, type Suggestion } from './suggestions.js';
import { createTermStore } from './term-store.js';
import { createValueStore } from './value-store.js';
import { createIndexWriter, type Background, type IndexWriter } from './writer.js';

export type { ValueCount } from './facets.js';
export type { FacetKind } from './fields.js';
export type { BrowseKind, BrowsePage, Facets, Filters, Indexed, Meaning, Sort, Suggestion };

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
  /** With a `sort` by a column: where in that order the offset starts. */
  after?: SortPosition;
  offset: number;
  limit: number;
  /** If the text finds little, the nearest books follow. `limit` must then be at least a page. */
  isForgiving?: boolean;
  /** Gives those of some books that still exist. For a caller that reads their rows anyway. */
  existing?: (ids: number[]) => Promise<number[]>;
}

export interface Found {
  ids: number[];
  /** If not exact, there are more than this. */
  total: number;
  totalIsExact: boolean;
  /** Set if there are near matches among them. */
  near?: Near;
  /** If a forgiven text is a barcode, the book of that copy. */
  labelled?: number;
}

export interface Near {
  /** How many of the books, the first ones, match exactly. */
  exact: number;
  /** None if the text is a barcode. */
  meaning: Meaning | undefined;
}

export interface Search extends IndexWriter {
  find(request: PageRequest): Promise<Found>;
  /** Every match, in the order of their ids. The caller may change each batch as it comes. */
  all(criteria: Criteria): AsyncIterable<number[]>;
  /** Every match, in the order of their ids, by what a visitor may see. */
  meeting(condition: Condition): Promise<number[]>;
  /** The commonest values of each filter. Past 1,000 matches, those of the first, without counts. */
  facets(criteria: Criteria, limit?: number): Promise<Facets>;
  /** The values that these few books have, without counts. */
  facetsOf(ids: number[], isStaff: boolean): Promise<Facets>;
  /** For a text that finds nothing, what it was taken to mean, if that finds something. */
  didYouMean(text: string, isStaff?: boolean): Promise<string | null>;
  suggest(text: string, isStaff?: boolean): Promise<Suggestion[]>;
  /** Those with the most books, of the tags that more than one has. */
  popularTags(limit: number): Promise<PopularTag[]>;
  /** A filter's values in filing order: those of the matches, or of the whole catalogue. */
  browse(
    kind: FacetKind | OwnFilter,
    window: BrowseWindow,
    criteria?: Criteria,
  ): Promise<BrowsePage>;
}

const MOST_TALLIED = 5 * WINDOW;

export function createSearch(db: Database, later?: Background): Search {
  const terms = createTermStore(db);
  const books = createCatalogueStore(db);
  const values = withPlainBooks(db, createValueStore(db));
  const store = createNearStore(db);
  const definitions = createDefinitions(db);
  const ownFields = async (isStaff = false) =>
    (await definitions.all()).filter(({ isPublic }) => isStaff || isPublic);

  async function open(
    text: string,
    given: Filters,
    isStaff = false,
  ): Promise<{ scanner: Scanner; query: SearchQuery; filters: Filters }> {
    const hasOwn = Object.keys(given).some(isOwnFilter);
    const filters = hasOwn ? byFieldId(given, await ownFields(isStaff)) : given;
    const scanner = await openScanner(terms, books, isStaff);
    const query = readQuery(text, scanner.anyField, filters);
    const reading = readProductCode(text);
    const coded = reading.ok ? await books.withCode(reading.code) : [];
    if (coded.length > 0) {
      return {
        scanner,
        filters,
        query: { ...readQuery('', scanner.anyField, filters), within: coded },
      };
    }
    // The catalogue has an index of ISBNs, so the search index holds none.
    const within = query.isbn ? await books.withIsbn(query.isbn) : [];
    if (within.length === 0) return { scanner, query, filters };
    const clauses = query.clauses.filter(({ term }) => term !== query.isbn);
    return { scanner, filters, query: { ...query, within, clauses } };
  }

  /** None for the whole catalogue, whose counts are stored. */
  async function tallyOf(criteria: Criteria, most: number): Promise<Tally | undefined> {
    const { scanner, query } = await open(criteria.text, criteria.filters, criteria.isStaff);
    const isEverything = query.clauses.length === 0 && !query.within && !asksForCopies(query);
    if (isEverything) return undefined;
    return tally(
      terms,
      (await take(scanner.scan(query), most + 1)).map(({ id }) => id),
      most,
    );
  }

  async function facetsOf(
    found: Tally | undefined,
    limit: number,
    isStaff?: boolean,
  ): Promise<Facets> {
    const usual = found ? facetsOfTally(values, found, limit) : facetsOfCatalogue(values, limit);
    return {
      ...(await usual),
      ...(await ownFacets(values, await ownFields(isStaff), found, limit)),
    };
  }

  /** Leaves out any book that plain SQL has deleted. */
  async function stillThere(ids: number[]): Promise<number[]> {
    const existing = new Set(ids.length > 0 ? await books.existing(ids) : []);
    return ids.filter((id) => existing.has(id));
  }

  async function nearTo(
    request: PageRequest,
    scanner: Scanner,
    query: SearchQuery,
    exact: number[],
  ): Promise<Forgiven> {
    const { text, filters, isForgiving, sort, order = 'asc' } = request;
    if (!isForgiving || !text) return { ids: [] };
    const near = await forgive({ scanner, terms, store }, { text, filters, query, exact });
    if (!sort || near.ids.length < 2) return near;
    const these = { ...readQuery('', scanner.anyField), within: near.ids };
    const { ids } = await sortMatches(scanner, books, {
      query: these,
      sort,
      order,
      count: near.ids.length,
    });
    return { ...near, ids };
  }

  return {
    ...createIndexWriter(db, createFieldNames(db), later),

    async find(request) {
      const { text, isStaff, sort, order = 'asc', offset, limit, existing = stillThere } = request;
      const { scanner, query, filters } = await open(text, request.filters, isStaff);
      const count = offset + limit;
      const exact = sort
        ? await sortMatches(scanner, books, { query, sort, order, count, after: request.after })
        : await rank(scanner, books, { text, query, count });
      const {
        meaning,
        labelled,
        ids: added,
      } = await nearTo({ ...request, filters }, scanner, query, exact.ids);
      const ids = added.length > 0 ? [...exact.ids, ...added] : exact.ids;
      const near = added.length > 0 ? { exact: exact.ids.length, meaning } : undefined;

      const page = ids.slice(offset, count);
      const shown = await existing(page);
      if (exact.found > WINDOW) return { ids: shown, total: WINDOW, totalIsExact: false, labelled };
      const total =
        (ids.length < count && !request.after ? ids.length : exact.found + added.length) -
        (page.length - shown.length);
      return {
        ids: shown,
        total,
        totalIsExact: true,
        near: total > 0 ? near : undefined,
        labelled,
      };
    },

    async *all({ text, filters, isStaff }) {
      const { scanner, query } = await open(text, filters, isStaff);
      for await (const matches of scanner.scan(query)) {
        const ids = await stillThere(matches.map((match) => match.id));
        if (ids.length > 0) yield ids;
      }
    },

    meeting: async (condition) =>
      idsMeeting({ scanner: await openScanner(terms, books, false), books, terms }, condition),

    facets: async (criteria, limit = 8) =>
      facetsOf(await tallyOf(criteria, WINDOW), limit, criteria.isStaff),
    facetsOf: async (ids, isStaff) =>
      facetsOf({ ...(await tally(terms, ids, WINDOW)), isWhole: false }, ids.length + 1, isStaff),

    async didYouMean(text, isStaff) {
      const { scanner, query } = await open(text, {}, isStaff);
      return didYouMean({ scanner, terms, store }, text, query);
    },

    async suggest(text, isStaff) {
      const { scanner, query } = await open(text, {}, isStaff);
      if (query.clauses.length === 0 && !query.within) return [];
      return suggest({ scanner, books, terms, values }, text, query);
    },

    popularTags: (limit) => popularTags(values, limit),

    async browse(filter, window, criteria) {
      const kind = isOwnFilter(filter)
        ? fieldNamed(await ownFields(criteria?.isStaff), ownNameOf(filter))
        : filter;
      if (!kind) throw new NotFound();
      const found = criteria && (await tallyOf(criteria, MOST_TALLIED));
      return allValues(values, { kind, window, found, alphabet: await alphabetIn(db) });
    },
  };
}
