import { sql } from 'kysely';
import type { Database } from '../../../platform/db/database.js';
import { prepareForIds } from '../../../platform/db/for-ids.js';
import { boundLimit } from '../../../platform/db/limit.js';
import type { Param } from '../../../platform/db/prepare.js';
import type { Copy } from '../../copies/copy.js';
import { SORT_COLUMNS } from '../../search/sort-columns.js';
import type { Book } from '../book.js';
import type { Position } from './cursor.js';
import { BOOK_SORTS, type BookSort } from './schema.js';

const SHOWN = [
  'title',
  'authors',
  'credits',
  'publisher',
  'year',
  'series',
  'series_number as seriesNumber',
  'call_number as callNumber',
  'cover',
  'kind',
  sql<string | null>`case when kind = 'magazine' then coalesce(edition, subtitle) end`.as('issue'),
] as const;

type Limit = { limit: number };

/** What a list shows of a book. `authors` and `credits` are still JSON. */
export interface ListedRow extends Pick<
  Book,
  | 'id'
  | 'title'
  | 'publisher'
  | 'year'
  | 'series'
  | 'seriesNumber'
  | 'callNumber'
  | 'cover'
  | 'kind'
> {
  authors: string;
  credits: string | null;
  /** What tells a magazine from its other issues, beside its number. */
  issue: string | null;
}

export interface Order {
  sort: BookSort;
  order: 'asc' | 'desc';
}

export interface ListStore {
  read(order: Order, limit: number, beyond?: Position): Promise<(ListedRow & Position)[]>;
  /** By offset, for a bookmark that has only a page number. */
  positionAt(order: Order, offset: number): Promise<Position | undefined>;
  /** With their positions in that sort. */
  byIds(ids: number[], sort?: BookSort): Promise<(ListedRow & Position)[]>;
  copiesOf(bookIds: number[]): Promise<Pick<Copy, 'bookId' | 'state' | 'place'>[]>;
}

export function createListStore(db: Database): ListStore {
  const books = db.query.selectFrom('books');
  const limitOf = (param: Param<Limit>) => boundLimit(db.engine, param('limit'));

  function prepareOrder({ sort, order }: Order) {
    const column = SORT_COLUMNS[sort];
    const past = order === 'asc' ? '>' : '<';
    const positions = books.select(['id', `${column} as key`]);
    const sorted = positions
      .orderBy(column, order)
      .$if(column !== 'id', (q) => q.orderBy('id', order));
    const ties = positions.select(SHOWN).orderBy('id', order);

    return {
      at: db.prepare((param: Param<{ offset: number }>) => sorted.limit(1).offset(param('offset'))),
      withIds: prepareForIds(db, (ids) => positions.select(SHOWN).where('id', 'in', ids)),
      first: db.prepare((param: Param<Limit>) => sorted.select(SHOWN).limit(limitOf(param))),
      tied: db.prepare((param: Param<Position & Limit>) =>
        ties.where(column, '=', param('key')).where('id', past, param('id')).limit(limitOf(param)),
      ),
      later: db.prepare((param: Param<Position & Limit>) =>
        sorted.select(SHOWN).where(column, past, param('key')).limit(limitOf(param)),
      ),
    };
  }

  const bothWays = (sort: BookSort) => ({
    asc: prepareOrder({ sort, order: 'asc' }),
    desc: prepareOrder({ sort, order: 'desc' }),
  });
  const orders = Object.fromEntries(BOOK_SORTS.map((sort) => [sort, bothWays(sort)])) as Record<
    BookSort,
    ReturnType<typeof bothWays>
  >;

  return {
    async read({ sort, order }, limit, beyond) {
      const { first, tied, later } = orders[sort][order];
      if (!beyond) return first({ limit });
      // Two queries: given "(key, id) > (?, ?)", SQLite and MySQL scan a long run of equal keys.
      const { key, id } = beyond;
      const rows = await tied({ key, id, limit });
      return rows.length < limit
        ? rows.concat(await later({ key, id, limit: limit - rows.length }))
        : rows;
    },

    positionAt: async ({ sort, order }, offset) =>
      (await db.longRead(() => orders[sort][order].at({ offset })))[0],

    async byIds(ids, sort = 'added') {
      const byId = new Map((await orders[sort].asc.withIds(ids)).map((row) => [row.id, row]));
      return ids.flatMap((id) => byId.get(id) ?? []);
    },

    copiesOf: prepareForIds(db, (ids) =>
      db.query
        .selectFrom('copies')
        .innerJoin('places', 'places.id', 'copies.place_id')
        .select(['book_id as bookId', 'state', 'places.name as place'])
        .where('book_id', 'in', ids),
    ),
  };
}
