import { OPERATOR } from '../../base/access.js';
import type { Pace } from '../../platform/activity/pace.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import type { FieldNames } from '../extra-fields/names.js';
import { createDefinitions } from '../own-fields/definitions.js';
import { createBacklog, MOST_AT_ONCE } from './backlog.js';
import { indexDescriptions } from './descriptions/indexer.js';
import { createDescriptionStore, type Described } from './descriptions/store.js';
import { writeEntry } from './entry.js';
import { createAnalyzer, type FieldTerms } from './field-terms.js';
import { createIndexStore } from './index-store.js';
import { addBooks, removeBooks, respellValues, type Indexed } from './indexer.js';
import { createVocabulary } from './near/vocabulary.js';
import { SEGMENT_SIZE } from './postings.js';
import { createTermStore } from './term-store.js';

/** Gives the next few books in the order of their ids. */
export type BooksAfter = (id: number, limit: number) => Promise<Indexed[]>;

export interface IndexWriter {
  /** Joins the caller's transaction. A book that is indexed already is replaced. */
  add(books: Indexed[]): Promise<void>;
  remove(books: { id: number }[]): Promise<void>;
  clear(): Promise<void>;
  /** Nobody else writes to the index until the caller's transaction ends. */
  lock(): Promise<void>;
  /** Waits until the transaction that is writing to the index, if any, has ended. */
  awaitWriters(): Promise<void>;
  /** For a change to how books are indexed. Call it in that change's transaction, before it. */
  markOutdated(): Promise<void>;
  isOutdated(): Promise<boolean>;
  /** Brings the outdated segments up to date, in short transactions, while search goes on. */
  refresh(booksAfter: BooksAfter, pace: Pace, signal: AbortSignal): Promise<void>;
  /** Like `add`, but writes little for a book that is indexed rightly. */
  mend(books: Indexed[]): Promise<void>;
  /** Of books that plain SQL has deleted. It takes short transactions. */
  removeOrphans(pace: Pace): Promise<void>;
}

/** For the part of a large write that is left for later. */
export interface Background {
  jobs: Jobs;
  pace: Pace;
}

const REFRESHED_AT_ONCE = { usual: 200, besideDesk: 10 };

/** Without `later`, nothing is left for later, however many books are written. */
export function createIndexWriter(
  db: Database,
  names: FieldNames,
  later?: Background,
): IndexWriter {
  const index = createIndexStore(db);
  const terms = createTermStore(db);
  const definitions = createDefinitions(db);
  const ownFieldsOf = (books: Indexed[]) => definitions.ofBooks(OPERATOR, books);

  const analyzerFor = async (books: Indexed[]) =>
    createAnalyzer(await names.register(books), await alphabetIn(db), await ownFieldsOf(books));
  const descriptions = createDescriptionStore(db);
  const vocabulary = createVocabulary(db);
  const leaveForLater =
    later &&
    createBacklog({
      ...later,
      countWrites: () => index.countWrites(),
      catchUp: (ids) => write(async () => indexForForgiving(await descriptions.descriptions(ids))),
    });

  function write<T>(work: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      await index.lockForWriting();
      return work();
    });
  }

  async function indexForForgiving(books: Described[]): Promise<void> {
    await indexDescriptions(descriptions, books);
    await vocabulary.add((await terms.entries(books.map(({ id }) => id))).values());
  }

  async function replace(old: Described[], added: Indexed[]): Promise<void> {
    if (old.length === 0) return;
    const ids = old.map((book) => book.id);
    await write(async () => {
      await removeBooks(index, ids);
      await addBooks(index, added, await analyzerFor(added));
      await (leaveForLater && ids.length > MOST_AT_ONCE
        ? leaveForLater(ids)
        : indexForForgiving(old));
    });
  }

  /** Gives those that were indexed rightly already. */
  async function replaceChanged(books: Indexed[]): Promise<[id: number, FieldTerms[]][]> {
    const analyze = await analyzerFor(books);
    const entries = await terms.entries(books.map((book) => book.id));
    const analyzed = books.map((book) => ({ book, fields: analyze(book) }));
    const right = analyzed.filter(
      ({ book, fields }) => entries.get(book.id) === writeEntry(fields),
    );
    const isRight = new Set(right.map(({ book }) => book));
    const changed = books.filter((book) => !isRight.has(book));
    if (changed.length > 0) {
      await removeBooks(
        index,
        changed.map(({ id }) => id),
      );
      await addBooks(index, changed, analyze);
    }
    await indexForForgiving(books);
    return right.map(({ book, fields }) => [book.id, fields]);
  }

  const remove: IndexWriter['remove'] = (removed) =>
    replace(
      removed.map(({ id }) => ({ id, description: null })),
      [],
    );

  return {
    add: (added) => replace(added, added),
    remove,

    async mend(books) {
      if (books.length > 0)
        await write(async () => respellValues(index, await replaceChanged(books)));
    },

    async removeOrphans(pace) {
      const ids = await db.longRead(() => index.orphans());
      while (ids.length > 0) {
        const some = ids.splice(0, await pace(REFRESHED_AT_ONCE));
        // One may have been brought back meanwhile.
        await write(async () => remove((await index.orphans(some)).map((id) => ({ id }))));
      }
    },

    clear: () =>
      write(async () => {
        for (const part of [index, descriptions, vocabulary]) await part.clear();
      }),
    lock: () => index.lockForWriting(),
    awaitWriters: () => index.awaitLock(),
    markOutdated: () => write(() => index.markAllOutdated()),
    isOutdated: async () => (await index.firstOutdated()) !== undefined,

    async refresh(booksAfter, pace, signal) {
      for (let next; (next = await index.firstOutdated());) {
        const first = next.segment * SEGMENT_SIZE;
        let last: number | undefined = first - 1;
        while (last !== undefined && last < first + SEGMENT_SIZE - 1) {
          const from: number = last;
          const limit = await pace(REFRESHED_AT_ONCE, signal);
          last = await write(async () => {
            const books = await booksAfter(from, limit);
            if (books.length > 0) await replaceChanged(books);
            return books.at(-1)?.id;
          });
        }
        await index.markRefreshed(next);
      }
    },
  };
}
