import { whoIs, requireRole, type Actor } from '../../../base/access.js';
import { SECOND } from '../../../base/clock.js';
import { Conflict } from '../../../base/errors.js';
import { readScannedIsbn } from '../../../base/text/scanned-isbn.js';
import type { Book } from '../../../catalogue/books/book.js';
import type { NewBook } from '../../../catalogue/books/service.js';
import type { Copy } from '../../../catalogue/copies/copy.js';
import type { Copies } from '../../../catalogue/copies/service.js';
import { defineScanJob, type JobNeeds } from './job.js';
import type { Outcome, Scan, ScanState } from './scan.js';
import { createScanStore } from './store.js';

interface ScanList {
  count: number;
  /** The newest first. */
  scans: (Scan & { book: Book | undefined; isIsbn: boolean })[];
}

export type ScanLists = Record<'waiting' | 'open' | 'added', ScanList>;

export interface Scans {
  /** Notes a scan at once; a job looks it up. What is no ISBN is kept as a miss. */
  take(actor: Actor, scanned: string, place: string | null): Promise<Taken>;
  overview(actor: Actor): Promise<ScanLists>;
  /** Looks all misses up again, and counts them. */
  tryAgain(actor: Actor): Promise<number>;
  /** Adds the book that a librarian described for a miss. */
  mend(actor: Actor, id: number, book: NewBook): Promise<Book>;
  /** Takes the scan of a known book as another copy of it. */
  addCopy(actor: Actor, id: number): Promise<Copy>;
  remove(actor: Actor, id: number): Promise<void>;
}

interface Taken {
  code: string;
  as: 'new' | 'double' | 'known' | 'notIsbn';
}

/** A scanner that is held still reads the same barcode again. */
const DOUBLE_WITHIN = 3 * SECOND;

export function createScans(needs: JobNeeds & { copies: Copies }): Scans {
  const { db, clock, books, copies } = needs;
  const store = createScanStore(db);
  const job = defineScanJob(needs);

  function change<T>(actor: Actor, work: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      requireRole(actor, 'librarian');
      return work();
    });
  }

  const enqueue = (actor: Actor, scanId: number) => job.enqueue({ scanId, actor: whoIs(actor) });

  async function lock(id: number): Promise<{ scan: Scan | undefined; others: Scan[] }> {
    const seen = await store.byId(id);
    const all = seen ? await store.lockAllOf(seen.code) : [];
    return { scan: all.find((one) => one.id === id), others: all.filter((one) => one.id !== id) };
  }

  async function list(states: ScanState[], limit: number): Promise<ScanList> {
    const scans = await store.inStates(states, limit);
    const found = await books.getMany([...new Set(scans.flatMap(({ bookId }) => bookId ?? []))]);
    return {
      count: await store.count(states),
      scans: scans.map((scan) => ({
        ...scan,
        book: found.find(({ id }) => id === scan.bookId),
        isIsbn: readScannedIsbn(scan.code).ok,
      })),
    };
  }

  return {
    take: (actor, scanned, place) =>
      change(actor, async (): Promise<Taken> => {
        const reading = readScannedIsbn(scanned);
        const code = reading.ok ? reading.isbn : scanned;
        const scannedAt = clock.now();
        const last = (await store.lockAllOf(code)).at(-1);
        if (last && scannedAt - last.scannedAt < DOUBLE_WITHIN) return { code, as: 'double' };

        const add = (outcome: Outcome) => store.add({ code, place, scannedAt }, outcome);
        if (!reading.ok) {
          await add({ state: 'missed', reasons: [{ key: `lookup.isbn.${reading.problem}` }] });
          return { code, as: 'notIsbn' };
        }
        const [known] = await books.withIsbn(code);
        if (known) await add({ state: 'known', bookId: known.id });
        else await enqueue(actor, await add({ state: 'waiting' }));
        return { code, as: known ? 'known' : 'new' };
      }),

    async overview(actor) {
      requireRole(actor, 'librarian');
      const lists = async () => ({
        waiting: await list(['waiting'], 10),
        open: await list(['missed', 'known'], 100),
        added: await list(['added'], 20),
      });
      return db.transaction(lists, { readOnly: true });
    },

    tryAgain: (actor) =>
      change(actor, async () => {
        const missed = await store.inStates(['missed']);
        const isbns = missed.filter(({ code }) => readScannedIsbn(code).ok).reverse();
        for (const { id } of isbns) {
          await store.settle(id, { state: 'waiting' });
          await enqueue(actor, id);
        }
        return isbns.length;
      }),

    mend: (actor, id, newBook) =>
      change(actor, async () => {
        const { scan, others } = await lock(id);
        const book = await books.add(actor, newBook);
        if (scan) await store.settle(id, { state: 'added', bookId: book.id });
        for (const other of others.filter(({ state }) => state === 'missed')) {
          await store.settle(other.id, { state: 'known', bookId: book.id });
        }
        return book;
      }),

    addCopy: (actor, id) =>
      change(actor, async () => {
        const { scan } = await lock(id);
        if (scan?.state !== 'known' || !scan.bookId) throw new Conflict('lookup.scan.dealtWith');
        await store.settle(id, { state: 'added', bookId: scan.bookId });
        return copies.add(actor, scan.bookId, { place: scan.place });
      }),

    remove: (actor, id) => change(actor, () => store.delete(id)),
  };
}
