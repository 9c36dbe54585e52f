import { setImmediate } from 'node:timers/promises';
import { OPERATOR } from '../../base/access.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import type { FieldNames } from '../extra-fields/names.js';
import { createDefinitions } from '../own-fields/definitions.js';
import { createBacklog, MOST_AT_ONCE } from './backlog.js';
import { indexDescriptions } from './descriptions/indexer.js';
import { createDescriptionStore, type Described } from './descriptions/store.js';
import { writeEntry } from './entry.js';
import { createAnalyzer } from './field-terms.js';
import { createIndexStore } from './index-store.js';
import { addBooks, removeBooks, type Indexed } from './indexer.js';
import { createVocabulary } from './near/vocabulary.js';
import { SEGMENT_SIZE } from './postings.js';
import { createTermStore } from './term-store.js';

/** Gives the next few books in the order of their ids. */
export type BooksAfter = (id: number) => Promise<Indexed[]>;

export interface IndexWriter {
  /** Joins the caller's transaction. A book that is indexed already is replaced. */
  add(books: Indexed[]): Promise<void>;
  remove(books: { id: number }[]): Promise<void>;
  clear(): Promise<void>;
  /** Nobody else writes to the index until the caller's transaction ends. */
  lock(): Promise<void>;
  /** For a change to how books are indexed. Call it in that change's transaction, before it. */
  markOutdated(): Promise<void>;
  isOutdated(): Promise<boolean>;
  /** Brings the outdated segments up to date, in short transactions, while search goes on. */
  refresh(booksAfter: BooksAfter, signal: AbortSignal): Promise<void>;
}

/** Without `jobs`, nothing is left for later, however many books are written. */
export function createIndexWriter(db: Database, names: FieldNames, jobs?: Jobs): IndexWriter {
  const index = createIndexStore(db);
  const terms = createTermStore(db);
  const definitions = createDefinitions(db);
  const ownFieldsOf = (books: Indexed[]) => definitions.ofBooks(OPERATOR, books);

  const analyzerFor = async (books: Indexed[]) =>
    createAnalyzer(await names.register(books), await alphabetIn(db), await ownFieldsOf(books));
  const descriptions = createDescriptionStore(db);
  const vocabulary = createVocabulary(db);
  const leaveForLater =
    jobs &&
    createBacklog({
      jobs,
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

  /** Gives the last id that it has seen, if there are more books. */
  async function refreshAfter(id: number, booksAfter: BooksAfter): Promise<number | undefined> {
    const books = await booksAfter(id);
    if (books.length === 0) return undefined;
    const analyze = await analyzerFor(books);
    const entries = await terms.entries(books.map((book) => book.id));
    const changed = books.filter((book) => entries.get(book.id) !== writeEntry(analyze(book)));
    await replace(changed, changed);
    const isChanged = new Set(changed);
    await indexForForgiving(books.filter((book) => !isChanged.has(book)));
    return books.at(-1)?.id;
  }

  return {
    add: (added) => replace(added, added),
    remove: (removed) =>
      replace(
        removed.map(({ id }) => ({ id, description: null })),
        [],
      ),
    clear: () =>
      write(async () => {
        for (const part of [index, descriptions, vocabulary]) await part.clear();
      }),
    lock: () => index.lockForWriting(),
    markOutdated: () => write(() => index.markAllOutdated()),
    isOutdated: async () => (await index.firstOutdated()) !== undefined,

    async refresh(booksAfter, signal) {
      for (let next; (next = await index.firstOutdated());) {
        const first = next.segment * SEGMENT_SIZE;
        let last: number | undefined = first - 1;
        while (last !== undefined && last < first + SEGMENT_SIZE - 1) {
          const from: number = last;
          last = await write(() => refreshAfter(from, booksAfter));
          // SQLite's driver is synchronous, so let requests in.
          await setImmediate(undefined, { signal });
        }
        await index.markRefreshed(next);
      }
    },
  };
}
