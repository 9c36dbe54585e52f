import { whoIs, requireRole, type Actor } from '../../../base/access.js';
import { SECOND } from '../../../base/clock.js';
import { Conflict } from '../../../base/errors.js';
import { scannedProductCode } from '../../../base/text/product-code.js';
import { garbledCode } from '../../../base/text/scanned-code.js';
import { readScannedIsbn } from '../../../base/text/scanned-isbn.js';
import type { Book } from '../../../catalogue/books/book.js';
import { codeReason } from '../codes.js';
import { defineScanJob, type JobNeeds } from './job.js';
import { createMending, type Mending } from './mending.js';
import type { Outcome, Scan, ScanState } from './scan.js';
import { createScanStore } from './store.js';

interface ScanList {
  count: number;
  /** The newest first. */
  scans: (Scan & { book: Book | undefined; isIsbn: boolean; isCode: boolean })[];
}

export type ScanLists = Record<'waiting' | 'open' | 'added', ScanList>;

export interface Scans extends Mending {
  /** Notes a scan at once; a job looks it up. What is no ISBN and no known code is kept as a miss. */
  take(actor: Actor, scanned: string, place: string | null, sender?: Sender): Promise<Taken>;
  overview(actor: Actor): Promise<ScanLists>;
  /** Looks all misses up again, and counts them. */
  tryAgain(actor: Actor, asks?: boolean): Promise<number>;
  /** Adds a book for a scan that only resembles one in the catalogue. */
  addSecondBook(actor: Actor, id: number): Promise<void>;
  remove(actor: Actor, id: number): Promise<void>;
}

interface Sender {
  /** Whether to ask before a book is added that the catalogue seems to have without its ISBN. */
  asks?: boolean;
  /** The page's script knows this better, since scans that waited there arrive all at once. */
  isDouble?: boolean;
}

interface Taken {
  /** Set if the scanner is set to another keyboard layout. */
  isRetyped?: boolean;
  code: string;
  as: 'new' | 'double' | 'known' | 'notIsbn';
}

/** A scanner that is held still reads the same barcode again. */
const DOUBLE_WITHIN = 3 * SECOND;

export function createScans(needs: JobNeeds): Scans {
  const { db, clock, books } = needs;
  const store = createScanStore(db);
  const job = defineScanJob(needs);

  function change<T>(actor: Actor, work: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      requireRole(actor, 'librarian');
      return work();
    });
  }

  const enqueue = (actor: Actor, scanId: number, asks?: boolean) =>
    job.enqueue({ scanId, actor: whoIs(actor), asks });

  async function wasJustScanned(code: string): Promise<boolean> {
    const last = await store.latest();
    return last?.code === code && Math.abs(clock.now() - last.scannedAt) < DOUBLE_WITHIN;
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
        isCode: scannedProductCode(scan.code) !== undefined,
      })),
    };
  }

  return {
    ...createMending(needs, store),

    take: (actor, scanned, place, { asks, isDouble } = {}) =>
      change(actor, async (): Promise<Taken> => {
        const reading = readScannedIsbn(scanned);
        const product = reading.ok ? undefined : scannedProductCode(scanned);
        const code = reading.ok ? reading.isbn : (product?.code ?? scanned);
        const scannedAt = clock.now();
        await store.lockAllOf(code);
        if (isDouble ?? (await wasJustScanned(code))) return { code, as: 'double' };

        const add = (outcome: Outcome) => store.add({ code, place, scannedAt }, outcome);
        if (product) {
          const [newest] = await books.withCode(code);
          await add(
            newest
              ? { state: 'known', bookId: newest.id }
              : { state: 'missed', reasons: [codeReason(code)] },
          );
          return { code, as: newest ? 'known' : 'notIsbn', isRetyped: product.isRetyped };
        }
        if (!reading.ok) {
          const meant = garbledCode(scanned);
          const reason = meant
            ? { key: 'scanner.garbled', values: { code: meant } }
            : { key: `lookup.isbn.${reading.problem}` };
          await add({ state: 'missed', reasons: [reason] });
          return { code, as: 'notIsbn' };
        }
        const [known] = await books.withIsbn(code);
        if (known) await add({ state: 'known', bookId: known.id });
        else await enqueue(actor, await add({ state: 'waiting' }), asks);
        return { code, as: known ? 'known' : 'new', isRetyped: reading.isRetyped };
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

    tryAgain: (actor, asks) =>
      change(actor, async () => {
        const missed = await store.inStates(['missed']);
        const isbns = missed.filter(({ code }) => readScannedIsbn(code).ok).reverse();
        for (const { id } of isbns) {
          await store.settle(id, { state: 'waiting' });
          await enqueue(actor, id, asks);
        }
        return isbns.length;
      }),

    addSecondBook: (actor, id) =>
      change(actor, async () => {
        const scan = await store.lock(id);
        if (scan?.state !== 'known' || !readScannedIsbn(scan.code).ok)
          throw new Conflict('lookup.scan.dealtWith');
        await store.settle(id, { state: 'waiting' });
        await enqueue(actor, id);
      }),

    remove: (actor, id) => change(actor, () => store.delete(id)),
  };
}
