import { inBatches } from '../../../base/batches.js';
import { accumulate, type Accumulator } from '../../../platform/db/accumulate.js';
import type { Database } from '../../../platform/db/database.js';
import { inList } from '../../../platform/db/in-list.js';

const ENTRIES: Accumulator = {
  table: 'description_entries',
  columns: { book_id: 'key', entry: 'replace' },
};
const TERMS: Accumulator = {
  table: 'description_terms',
  columns: { segment: 'key', term: 'key', postings: 'append' },
};
const MOST_KEYS = 500;

export interface Described {
  id: number;
  description: string | null;
}

export interface DescriptionStore {
  /** As they stand in the catalogue. A book that is gone has none. */
  descriptions(ids: number[]): Promise<Described[]>;
  entries(ids: number[]): Promise<Map<number, string>>;
  /** An empty entry is deleted. */
  setEntries(entries: [id: number, entry: string][]): Promise<void>;
  addPostings(segment: number, pairs: [term: string, postings: string][]): Promise<void>;
  /** Deletes rows, and gives them. */
  takeTerms(segment: number, terms: string[]): Promise<{ term: string; postings: string }[]>;
  clear(): Promise<void>;
}

export function createDescriptionStore(db: Database): DescriptionStore {
  return {
    async descriptions(ids) {
      const select = db.query.selectFrom('books').select(['id', 'description']);
      const rows = await select.where(inList(db.engine, 'id', ids)).execute();
      const byId = new Map(rows.map((row) => [row.id, row.description]));
      return ids.map((id) => ({ id, description: byId.get(id) ?? null }));
    },

    async entries(ids) {
      const select = db.query.selectFrom('description_entries').selectAll();
      const rows = await select
        .where(inList(db.engine, 'book_id', ids))
        .$call(db.locked)
        .execute();
      return new Map(rows.map((row) => [row.book_id, row.entry]));
    },

    async setEntries(entries) {
      await accumulate(db, ENTRIES, [{ shared: [], pairs: entries.filter(([, entry]) => entry) }]);
      const emptied = entries.filter(([, entry]) => !entry).map(([id]) => id);
      if (emptied.length === 0) return;
      const chosen = inList(db.engine, 'book_id', emptied);
      await db.query.deleteFrom('description_entries').where(chosen).execute();
    },

    addPostings: (segment, pairs) => accumulate(db, TERMS, [{ shared: [segment], pairs }]),

    async takeTerms(segment, terms) {
      const rows = [];
      for (const batch of inBatches(terms, MOST_KEYS)) {
        const found = await db.query
          .selectFrom('description_terms')
          .select(['term', 'postings'])
          .where('segment', '=', segment)
          .where('term', 'in', batch)
          .$call(db.locked)
          .execute();
        rows.push(...found);
        await db.query
          .deleteFrom('description_terms')
          .where('segment', '=', segment)
          .where('term', 'in', batch)
          .execute();
      }
      return rows;
    },

    async clear() {
      for (const { table } of [ENTRIES, TERMS]) await db.query.deleteFrom(table).execute();
    },
  };
}
