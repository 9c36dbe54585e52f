import { inBatches } from '../../base/batches.js';
import { accumulate, type Accumulator, type RowGroup } from '../../platform/db/accumulate.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import type { Tables } from '../../platform/db/tables.js';
import type { Segment } from './term-store.js';

const COUNTERS: Accumulator = { table: 'counters', columns: { name: 'key', value: 'add' } };
const SEGMENTS: Accumulator = {
  table: 'search_segments',
  columns: { outdated: 'add', segment: 'key', books: 'add' },
};
const ENTRIES: Accumulator = {
  table: 'search_entries',
  columns: { book_id: 'key', entry: 'replace' },
};
const TERMS: Accumulator = {
  table: 'search_terms',
  columns: { segment: 'key', field: 'key', term: 'key', postings: 'append' },
};
// The spelling saved last is the one shown, so that a correction shows.
const VALUES: Accumulator = {
  table: 'search_values',
  columns: { kind: 'key', books: 'add', value_key: 'key', value: 'replace' },
};
const MOST_KEYS = 500;

/** Values of one kind that each gain the same number of books. */
export interface ValueGroup extends RowGroup {
  shared: [kind: string, books: number];
  pairs: [key: string, shown: string][];
}

export interface IndexStore {
  /** A mutex, held until the commit. Books share rows of the index, so writers could deadlock. */
  lockForWriting(): Promise<void>;
  /** Waits for whoever has that lock, and writes nothing. */
  awaitLock(): Promise<void>;
  /** How often that lock has been taken. */
  countWrites(): Promise<number>;
  addToSegment(segment: number, books: number): Promise<void>;
  addEntries(entries: [id: number, entry: string][]): Promise<void>;
  addPostings(
    segment: number,
    byField: Map<string, Iterable<[term: string, postings: string]>>,
  ): Promise<void>;
  addToValues(groups: ValueGroup[]): Promise<void>;
  /** These two delete rows, and give them. */
  takeEntries(ids: number[]): Promise<Tables['search_entries'][]>;
  takeTerms(segment: number, terms: string[]): Promise<Tables['search_terms'][]>;
  subtractFromValues(kind: string, keys: string[], books: number): Promise<void>;
  /** The ids that have an entry but no book: all, or those among some. */
  orphans(among?: number[]): Promise<number[]>;
  clear(): Promise<void>;
  markAllOutdated(): Promise<void>;
  firstOutdated(): Promise<Segment | undefined>;
  /** If it was marked again meanwhile, it stays outdated. */
  markRefreshed(seen: Segment): Promise<void>;
}

export function createIndexStore(db: Database): IndexStore {
  return {
    lockForWriting: () => accumulate(db, COUNTERS, [{ shared: [], pairs: [['search_writes', 1]] }]),
    countWrites: () => counter(db, 'search_writes').read(),
    addToSegment: (...pair) => accumulate(db, SEGMENTS, [{ shared: [0], pairs: [pair] }]),
    addEntries: (pairs) => accumulate(db, ENTRIES, [{ shared: [], pairs }]),
    addToValues: (groups) => accumulate(db, VALUES, groups),

    async awaitLock() {
      const row = db.query
        .selectFrom('counters')
        .select('name')
        .where('name', '=', 'search_writes');
      await db.transaction(() => row.$call(db.locked).execute());
    },

    addPostings(segment, byField) {
      const groups = [...byField].map(([field, pairs]) => ({ shared: [segment, field], pairs }));
      return accumulate(db, TERMS, groups);
    },

    async takeEntries(ids) {
      const chosen = inList(db.engine, 'book_id', ids);
      const select = db.query.selectFrom('search_entries').selectAll().where(chosen);
      const rows = await select.$call(db.locked).execute();
      if (rows.length > 0) await db.query.deleteFrom('search_entries').where(chosen).execute();
      return rows;
    },

    async takeTerms(segment, terms) {
      const rows = [];
      for (const batch of inBatches(terms, MOST_KEYS)) {
        const found = await db.query
          .selectFrom('search_terms')
          .selectAll()
          .where('segment', '=', segment)
          .where('term', 'in', batch)
          .$call(db.locked)
          .execute();
        rows.push(...found);
        await db.query
          .deleteFrom('search_terms')
          .where('segment', '=', segment)
          .where('term', 'in', batch)
          .execute();
      }
      return rows;
    },

    async subtractFromValues(kind, keys, books) {
      for (const batch of inBatches(keys, MOST_KEYS)) {
        await db.query
          .updateTable('search_values')
          .set((row) => ({ books: row('books', '-', books) }))
          .where('kind', '=', kind)
          .where('value_key', 'in', batch)
          .execute();
      }
      await db.query
        .deleteFrom('search_values')
        .where('kind', '=', kind)
        .where('books', '<=', 0)
        .execute();
    },

    async orphans(among) {
      const all = db.query
        .selectFrom('search_entries')
        .leftJoin('books', 'books.id', 'book_id')
        .select('book_id')
        .where('books.id', 'is', null);
      const rows = await (among ? all.where(inList(db.engine, 'book_id', among)) : all).execute();
      return rows.map((row) => row.book_id);
    },

    async markAllOutdated() {
      await db.query
        .updateTable('search_segments')
        .set((row) => ({ outdated: row('outdated', '+', 1) }))
        .execute();
    },

    firstOutdated: () =>
      db.query
        .selectFrom('search_segments')
        .selectAll()
        .where('outdated', '>', 0)
        .orderBy('segment')
        .executeTakeFirst(),

    async markRefreshed({ segment, outdated }) {
      await db.query
        .updateTable('search_segments')
        .set({ outdated: 0 })
        .where('segment', '=', segment)
        .where('outdated', '=', outdated)
        .execute();
    },

    async clear() {
      for (const { table } of [SEGMENTS, ENTRIES, TERMS, VALUES]) {
        await db.query.deleteFrom(table).execute();
      }
    },
  };
}
