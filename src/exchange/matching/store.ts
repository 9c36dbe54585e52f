import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { titled } from '../../platform/db/titled.js';
import type { Trace } from './keys.js';

export interface MatchStore {
  /** Locks until the commit, so that two imports of one file cannot both add its books. */
  takeTurn(): Promise<void>;
  lastBookId(): Promise<number>;
  tracesOf(keys: number[]): Promise<Trace[]>;
  withIsbns(isbns: string[]): Promise<{ id: number; isbn: string | null }[]>;
  withTitleKeys(
    keys: string[],
    lastId: number,
  ): Promise<{ id: number; title: string; authors: string }[]>;
  addTraces(traces: Trace[]): Promise<void>;
  /** Those without a fingerprint stand for all of their key and book. */
  removeTraces(traces: (Omit<Trace, 'fingerprint'> & Partial<Trace>)[]): Promise<void>;
  tracesOfBook(bookId: number): Promise<Trace[]>;
}

export function createMatchStore(db: Database): MatchStore {
  const turns = counter(db, 'import batches');
  const books = db.query.selectFrom('books');
  const traces = db.query
    .selectFrom('import_keys')
    .select(['match_key as key', 'book_id as bookId', 'fingerprint']);

  async function addTraces(added: Trace[]): Promise<void> {
    const rows = added.map(({ key, bookId, fingerprint }) => ({
      match_key: key,
      book_id: bookId,
      fingerprint,
    }));
    await db.insertMissing('import_keys', rows);
  }

  return {
    addTraces,
    takeTurn: async () => void (await turns.add(1)),

    async lastBookId() {
      return (await books.select('id').orderBy('id', 'desc').limit(1).executeTakeFirst())?.id ?? 0;
    },

    tracesOf: (keys) => inParts(keys, (part) => traces.where('match_key', 'in', part).execute()),

    withIsbns: (isbns) =>
      inParts(isbns, (part) => books.select(['id', 'isbn']).where('isbn', 'in', part).execute()),

    withTitleKeys: (keys, lastId) =>
      inParts(keys, (part) =>
        books
          .select(['id', 'title', 'authors'])
          .where(titled(part))
          .where('id', '<=', lastId)
          .execute(),
      ),

    async removeTraces(removed) {
      for (const { key, bookId, fingerprint } of removed) {
        const all = db.query
          .deleteFrom('import_keys')
          .where('match_key', '=', key)
          .where('book_id', '=', bookId);
        await (
          fingerprint === undefined ? all : all.where('fingerprint', '=', fingerprint)
        ).execute();
      }
    },

    tracesOfBook: (bookId) => traces.where('book_id', '=', bookId).execute(),
  };
}

const PART = 250;

/** The parts are all of one length, so that an engine compiles the statement only once. */
async function inParts<Value, Row>(
  values: Value[],
  select: (part: Value[]) => Promise<Row[]>,
): Promise<Row[]> {
  const distinct = [...new Set(values)];
  const found: Row[][] = [];
  for (let at = 0; at < distinct.length; at += PART) {
    const part = Array.from(
      { length: PART },
      (_, i) => (distinct[at + i] ?? distinct[at]) as Value,
    );
    found.push(await select(part));
  }
  return found.flat();
}
