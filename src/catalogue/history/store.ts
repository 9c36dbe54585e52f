import type { Selectable } from 'kysely';
import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import type { Window } from '../../base/keyset-page.js';
import type { Database } from '../../platform/db/database.js';
import type { Tables } from '../../platform/db/tables.js';
import { toBook } from '../books/row.js';
import type { CopyChange } from '../copies/change.js';
import type { FormerCopy } from '../copies/copy.js';
import type { Deletion, Entry } from './change.js';

export interface HistoryStore {
  entry(bookId: number, id: number): Promise<Entry | undefined>;
  /** These two begin at the window's edge: with `newerThan`, the oldest is first. */
  entries(bookId: number, window: Window, limit: number): Promise<Entry[]>;
  /** Of books that are still deleted, whose title's key holds each of the words. */
  deletions(words: string[], window: Window, limit: number): Promise<Deletion[]>;
  deletionOf(bookId: number): Promise<Deletion | undefined>;
  /** The first update or delete after that entry. */
  nextVersion(bookId: number, entryId: number): Promise<Entry | undefined>;
  addCopyChanges(changes: CopyChange[], by: string | null, at: Instant): Promise<void>;
  /** Adds them to the entry of the book's return. */
  addRemarks(deletion: Deletion, remarks: Message[]): Promise<void>;
}

function toEntry(row: Selectable<Tables['book_history']>): Entry {
  const former = { ...row, id: row.book_id, changed_at: 0, changed_by: null };
  const copies = JSON.parse(row.copies ?? '[]') as FormerCopy[];
  const details = JSON.parse(row.details ?? '{}') as Partial<Pick<Entry, 'copy' | 'remarks'>>;
  const hasBook = row.action === 'update' || row.action === 'delete';
  return {
    id: row.id,
    bookId: row.book_id,
    action: row.action,
    at: row.recorded_at,
    by: row.recorded_by,
    isBySql: row.by_sql === 1,
    before: hasBook ? toBook(former as Parameters<typeof toBook>[0]) : undefined,
    copies,
    copy: details.copy,
    remarks: details.remarks ?? [],
  };
}

export function createHistoryStore(db: Database): HistoryStore {
  const entries = db.query.selectFrom('book_history as entry').selectAll();
  const later = db.query.selectFrom('book_history as later').select('later.id');
  const deletions = entries.where('action', '=', 'delete').where((row) => {
    const sameBook = row.ref('entry.book_id');
    const since = later.where('later.book_id', '=', sameBook).where('id', '>', row.ref('entry.id'));
    const book = db.query.selectFrom('books').select('id').where('books.id', '=', sameBook);
    return row.and([row.not(row.exists(since)), row.not(row.exists(book))]);
  });

  async function read(select: typeof entries, window: Window, limit: number): Promise<Entry[]> {
    const { olderThan = Number.MAX_SAFE_INTEGER, newerThan } = window;
    const page =
      newerThan === undefined
        ? select.where('id', '<', olderThan).orderBy('id', 'desc')
        : select.where('id', '>', newerThan).orderBy('id');
    return (await page.limit(limit).execute()).map(toEntry);
  }

  return {
    async entry(bookId, id) {
      return (await read(entries.where('book_id', '=', bookId).where('id', '=', id), {}, 1))[0];
    },

    entries: (bookId, window, limit) => read(entries.where('book_id', '=', bookId), window, limit),

    async deletions(words, window, limit) {
      let select = deletions;
      for (const word of words)
        select = select.where(
          ({ fn }) => fn.coalesce('plain_title_key', 'title_key'),
          'like',
          `%${word}%`,
        );
      return (await read(select, window, limit)) as Deletion[];
    },

    async deletionOf(bookId) {
      return ((await read(deletions.where('book_id', '=', bookId), {}, 1)) as Deletion[])[0];
    },

    async nextVersion(bookId, entryId) {
      const versions = entries
        .where('book_id', '=', bookId)
        .where('action', 'in', ['update', 'delete']);
      return (await read(versions, { newerThan: entryId }, 1))[0];
    },

    async addCopyChanges(changes, by, at) {
      const signed = { action: 'copy', recorded_at: at, by_sql: 0, recorded_by: by } as const;
      await db.insertMany(
        'book_history',
        changes.map((copy) => ({
          ...signed,
          book_id: copy.bookId,
          details: JSON.stringify({ copy }),
        })),
      );
    },

    async addRemarks({ bookId, id }, remarks) {
      await db.query
        .updateTable('book_history')
        .set({ details: JSON.stringify({ remarks }) })
        .where('book_id', '=', bookId)
        .where('id', '>', id)
        .where('action', '=', 'insert')
        .execute();
    },
  };
}
