import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { PLAIN_KIND } from '../../base/kinds.js';
import { storedForms } from '../../base/text/product-code.js';
import type { Database } from '../../platform/db/database.js';
import { inList, prepareInList } from '../../platform/db/in-list.js';
import { boundLimit } from '../../platform/db/limit.js';
import type { Param } from '../../platform/db/prepare.js';
import type { Tables } from '../../platform/db/tables.js';
import type { SearchQuery } from './query.js';
import type { SORT_COLUMNS } from './sort-columns.js';

export type SortColumn = (typeof SORT_COLUMNS)[keyof typeof SORT_COLUMNS];
export type SortOrder = 'asc' | 'desc';

/** A keyset cursor: a book's value in the sort column, and its id. */
export interface SortPosition {
  id: number;
  sorted: string | number;
}

export interface BookSummary {
  id: number;
  title: string;
  kind: string;
  year: number | null;
  series: string | null;
  series_number: string | null;
}

/** What search reads from the catalogue's own tables. */
export interface CatalogueStore {
  existing(ids: number[]): Promise<number[]>;
  idsAfter(id: number, limit: number): Promise<number[]>;
  withIsbn(isbn: string): Promise<number[]>;
  withCode(code: string): Promise<number[]>;
  /** The first hundred. */
  withTitleKey(key: string): Promise<number[]>;
  withCopies(copies: SearchQuery['copies'], ids: number[]): Promise<number[]>;
  withCopiesAfter(copies: SearchQuery['copies'], id: number, limit: number): Promise<number[]>;
  sort(
    ids: number[],
    by: SortColumn,
    order: SortOrder,
    limit: number,
    after?: SortPosition,
  ): Promise<number[]>;
  /** The next books in the column's index. */
  walk(
    by: SortColumn,
    order: SortOrder,
    limit: number,
    after?: SortPosition,
  ): Promise<SortPosition[]>;
  summaries(ids: number[]): Promise<BookSummary[]>;
}

const MOST_TITLES = 100;
const [EARLIEST_YEAR, LATEST_YEAR] = [-9999, 9999];

export function createCatalogueStore(db: Database): CatalogueStore {
  const books = () => db.query.selectFrom('books').select('id');
  const atMost = (rows: number) => boundLimit(db.engine, rows);
  const chosen = (ids: number[]) => books().where(inList(db.engine, 'id', ids));

  async function idsOf(select: { execute(): Promise<{ id: number }[]> }): Promise<number[]> {
    return (await select.execute()).map((row) => row.id);
  }

  /** Those of the books whose ids `among` picks that the filters keep, in the order of their ids. */
  function kept(
    filters: SearchQuery['copies'],
    among: (column: string) => Expression<SqlBool>,
  ): SelectQueryBuilder<Tables, keyof Tables, { id: number }> {
    const { available, placeId, yearFrom = EARLIEST_YEAR, yearTo = LATEST_YEAR } = filters;
    // A range that is typed backwards means the same years.
    const [first, last] = [Math.min(yearFrom, yearTo), Math.max(yearFrom, yearTo)];
    const hasYears = (filters.yearFrom ?? filters.yearTo) !== undefined;
    let fitting = books();
    if (hasYears) fitting = fitting.where('year_key', '>=', first).where('year_key', '<=', last);
    if (filters.isPlainBook) fitting = fitting.where('kind', '=', PLAIN_KIND);
    if (!available && placeId === undefined) return fitting.where(among('id')).orderBy('id');

    let select = db.query.selectFrom('copies').select('book_id as id').distinct();
    if (available) select = select.where('state', '=', 'available');
    // PostgreSQL refuses to compare an integer column with a number that it could not hold.
    if (placeId !== undefined)
      select = select.where('place_id', '=', (placeId | 0) === placeId ? placeId : 0);
    if (hasYears || filters.isPlainBook) {
      select = select.where((eb) =>
        eb.exists(fitting.where('id', '=', sql.ref<number>('book_id'))),
      );
    }
    return select.where(among('book_id')).orderBy('book_id');
  }

  const selectExisting = prepareInList(db, 'id', (condition) => books().where(condition));
  const selectTitled = db.prepare((param: Param<{ key: string }>) =>
    books()
      .where('title_key', '=', param('key'))
      .unionAll(books().where('plain_title_key', '=', param('key')))
      .orderBy('id')
      .limit(sql.lit(MOST_TITLES)),
  );

  return {
    existing: async (ids) => (await selectExisting(ids, {})).map((row) => row.id),
    idsAfter: (id, limit) => idsOf(books().where('id', '>', id).orderBy('id').limit(atMost(limit))),
    withIsbn: (isbn) => idsOf(books().where('isbn', '=', isbn).orderBy('id')),
    withCode: (code) => idsOf(books().where('code', 'in', storedForms(code)).orderBy('id')),
    withTitleKey: async (key) => (await selectTitled({ key })).map((row) => row.id),
    withCopies: (copies, ids) => idsOf(kept(copies, (column) => inList(db.engine, column, ids))),
    withCopiesAfter: (copies, id, limit) =>
      idsOf(kept(copies, (column) => sql`${sql.ref(column)} > ${id}`).limit(atMost(limit))),

    sort(ids, by, order, limit, after) {
      const sorted = chosen(ids).orderBy(by, order).orderBy('id', order).limit(atMost(limit));
      if (!after) return idsOf(sorted);
      const past = order === 'asc' ? '>' : '<';
      return idsOf(
        sorted.where((row) =>
          row(by, past, after.sorted).or(row(by, '=', after.sorted).and('id', past, after.id)),
        ),
      );
    },

    async walk(by, order, limit, after) {
      const select = books().select(sql.ref<string | number>(by).as('sorted')).limit(atMost(limit));
      const inOrder = select.orderBy(by, order).orderBy('id', order);
      if (!after) return inOrder.execute();
      // With two queries, every engine seeks in the index, however many books have the same value.
      const past = order === 'asc' ? '>' : '<';
      const tied = select.where(by, '=', after.sorted).where('id', past, after.id);
      const ties = await tied.orderBy('id', order).execute();
      return ties.length > 0 ? ties : inOrder.where(by, past, after.sorted).execute();
    },

    summaries: (ids) =>
      chosen(ids).select(['title', 'kind', 'year', 'series', 'series_number']).execute(),
  };
}
