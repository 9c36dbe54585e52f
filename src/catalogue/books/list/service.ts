import { oneAtATime } from '../../../base/one-at-a-time.js';
import { PAGE_SIZE, pageCount } from '../../../base/paging.js';
import type { Database } from '../../../platform/db/database.js';
import { alphabetIn } from '../../../platform/preferences/service.js';
import { availabilityOf, type Availability } from '../../copies/availability.js';
import { groupByBook } from '../../copies/copy.js';
import { toMainAuthors } from '../../fields/lists.js';
import type { Criteria, Near, Search } from '../../search/service.js';
import type { Books } from '../service.js';
import { END, fromCursor, jumpTo, toCursor, type Position } from './cursor.js';
import { findSlice, type PageQuery, type Slice } from './found.js';
import { jumpPastDigits } from './opening.js';
import { searchOf, type ListQuery } from './schema.js';
import { createListStore, type ListedRow, type Order } from './store.js';

export interface ListEntry extends Omit<ListedRow, 'authors' | 'credits'> {
  /** Without translators and the like, if there is an author. */
  authors: string[];
  availability: Availability;
}

export interface BookPage {
  entries: ListEntry[];
  total: number;
  totalIsExact: boolean;
  /** Unknown after a jump to a letter. */
  page: number | undefined;
  hasPrevious: boolean;
  hasNext: boolean;
  /** Nothing lay beyond the cursor, so this is another page than the one asked for. */
  isPastEnd?: boolean;
  cursors?: { first: string; last: string };
  /** Set if some of the entries are only near matches. */
  near?: Near;
  /** The book of the copy whose barcode was searched for. */
  labelled?: ListedRow;
}

export interface BookList {
  /** A page of the catalogue, or of a search in it. */
  page(query: PageQuery, isStaff?: boolean): Promise<BookPage>;
  /** A reader's first page, if that is not page 1. */
  opening(query: ListQuery): Promise<BookPage | undefined>;
  newest(count: number): Promise<ListEntry[]>;
  /** In that order, less any that are gone. */
  byIds(ids: number[]): Promise<ListEntry[]>;
}

interface Needs {
  db: Database;
  books: Books;
  search: Search;
}

function cursorsOf(rows: Position[]): BookPage['cursors'] {
  const [first, last] = [rows[0], rows.at(-1)];
  return first && last && { first: toCursor(first), last: toCursor(last) };
}

export function createBookList({ db, books, search }: Needs): BookList {
  const store = createListStore(db);
  const inTurn = oneAtATime();

  async function toEntries(rows: ListedRow[]): Promise<ListEntry[]> {
    const copiesOf = groupByBook(await store.copiesOf(rows.map(({ id }) => id)));
    // Field by field: a spread is several times slower, and this runs for every row of every list.
    return rows.map((row) => ({
      id: row.id,
      title: row.title,
      authors: toMainAuthors(row),
      publisher: row.publisher,
      year: row.year,
      series: row.series,
      seriesNumber: row.seriesNumber,
      callNumber: row.callNumber,
      cover: row.cover,
      kind: row.kind,
      issue: row.issue,
      availability: availabilityOf(copiesOf(row.id)),
    }));
  }

  async function found(query: PageQuery, criteria: Criteria): Promise<BookPage> {
    const slice = await findSlice(
      { search, store, inTurn, countBooks: () => books.count() },
      query,
      criteria,
    );
    const { rows, total, totalIsExact, page, hasPrevious, hasNext, near, labelled } = slice;
    return {
      entries: await toEntries(rows),
      total,
      totalIsExact,
      page,
      hasPrevious,
      hasNext,
      isPastEnd: slice.isPastEnd,
      cursors: slice.hasCursors ? cursorsOf(rows) : undefined,
      near,
      labelled: labelled ? (await store.byIds([labelled]))[0] : undefined,
    };
  }

  async function forwards(order: Order, page?: number, after?: Position): Promise<Slice> {
    const rows = await store.read(order, PAGE_SIZE + 1, after);
    return {
      rows: rows.slice(0, PAGE_SIZE),
      page,
      hasPrevious: !!after,
      hasNext: rows.length > PAGE_SIZE,
    };
  }

  async function backwards(
    { sort, order }: Order,
    size: number,
    page?: number,
    before?: Position,
  ): Promise<Slice> {
    const rows = await store.read(
      { sort, order: order === 'asc' ? 'desc' : 'asc' },
      size + 1,
      before,
    );
    return {
      rows: rows.slice(0, size).reverse(),
      page,
      hasPrevious: rows.length > size,
      hasNext: !!before,
    };
  }

  /** Past either end, after a jump to Z or a delete, this gives that end. */
  async function sliceOf(query: ListQuery, total: number): Promise<Slice> {
    const { page, from } = query;
    const order: Order = { sort: query.sort ?? 'title', order: query.order ?? 'asc' };
    const lastPage = pageCount(total);
    const last = () => backwards(order, total % PAGE_SIZE || PAGE_SIZE, lastPage);

    const before = fromCursor(query.before, order.sort);
    if (before) {
      const slice = await backwards(order, PAGE_SIZE, page, before);
      return slice.hasPrevious ? slice : forwards(order, 1);
    }
    if (query.before === END) return last();

    let after =
      fromCursor(query.after, order.sort) ??
      (from ? jumpTo(from, order, await alphabetIn(db)) : undefined);
    if (!after) {
      if (!page || page === 1) return forwards(order, 1);
      if (page >= lastPage) return last();
      after = await store.positionAt(order, (page - 1) * PAGE_SIZE - 1);
    }
    const slice = await forwards(order, page, after);
    return slice.rows.length > 0 ? slice : { ...(await last()), isPastEnd: !from };
  }

  async function browsed(query: ListQuery): Promise<BookPage> {
    const total = await books.count();
    const { rows, page, hasPrevious, hasNext, isPastEnd } = await sliceOf(query, total);
    return {
      entries: await toEntries(rows),
      total,
      totalIsExact: true,
      page,
      hasPrevious,
      hasNext,
      isPastEnd,
      cursors: cursorsOf(rows),
      near: undefined,
    };
  }

  return {
    page(query, isStaff) {
      const criteria = searchOf(query);
      return criteria ? found(query, { ...criteria, isStaff }) : browsed(query);
    },

    async opening(query) {
      const jump = await jumpPastDigits(store, query);
      const page = jump && (await browsed(jump));
      return page?.hasNext ? page : undefined;
    },

    newest: async (limit) => toEntries(await store.read({ sort: 'added', order: 'desc' }, limit)),
    byIds: async (ids) => toEntries(await store.byIds(ids)),
  };
}
