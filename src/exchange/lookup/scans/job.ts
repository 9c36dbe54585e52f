import type { Actor } from '../../../base/access.js';
import { DAY, MINUTE, SECOND, type Clock } from '../../../base/clock.js';
import { Refusal } from '../../../base/errors.js';
import type { Books } from '../../../catalogue/books/service.js';
import type { Twins } from '../../../catalogue/books/twins.js';
import type { Covers } from '../../../catalogue/covers/service.js';
import type { Database } from '../../../platform/db/database.js';
import { surelyPast } from '../../../platform/jobs/believed-time.js';
import type { Job, JobContext, Jobs } from '../../../platform/jobs/job.js';
import type { Find, Finding } from '../sources/service.js';
import type { Outcome, Scan } from './scan.js';
import { createScanStore } from './store.js';

interface Order {
  scanId: number;
  actor: Actor;
  /** Set if a book that the catalogue has without its ISBN is left for a librarian to check. */
  asks?: boolean;
  /** How often it was put off for a busy service. */
  delays?: number;
}

export interface JobNeeds {
  db: Database;
  clock: Clock;
  jobs: Jobs;
  books: Books;
  twins: Twins;
  covers: Covers;
  find: Find;
}

/** Nobody waits for these answers, so a slow service gets longer than on the form. */
const EACH_MS = 15 * SECOND;
const MOST_DELAYS = 2;
const LONGEST_DELAY = 2 * MINUTE;
const ATTEMPTS = 3;
const ADDED_KEPT_FOR = 7 * DAY;

/** Looks a scan up, and adds its book. */
export function defineScanJob(needs: JobNeeds): Job<Order> {
  const { db, clock, jobs, books, twins, covers, find } = needs;
  const store = createScanStore(db);
  const job = jobs.define('look-up-scan', run, { attempts: ATTEMPTS, backoffMs: 5 * SECOND });

  async function run(order: Order, { signal, attempt }: JobContext): Promise<void> {
    const scan = await store.byId(order.scanId);
    if (scan?.state !== 'waiting') return;
    try {
      await lookUp(scan, order, signal);
    } catch (error) {
      // No scan may be left waiting for a job that has given up.
      const isRefusal = error instanceof Refusal;
      if (isRefusal || (attempt >= ATTEMPTS && !signal.aborted)) {
        const reason = isRefusal
          ? { key: error.key, values: error.values }
          : { key: 'errors.fault' };
        await settle(scan, () => Promise.resolve({ state: 'missed', reasons: [reason] }));
      }
      throw error;
    }
    await store.forgetAdded((await surelyPast(db, clock)) - ADDED_KEPT_FOR);
  }

  async function lookUp(scan: Scan, order: Order, signal: AbortSignal): Promise<void> {
    const { actor, delays = 0 } = order;
    const isKnown = (await books.withIsbn(scan.code)).length > 0;
    const found: Finding = isKnown
      ? { reasons: [] }
      : await find(actor, scan.code, { eachMs: EACH_MS, signal });
    signal.throwIfAborted();

    const { details, cover, reasons, retryAt = Infinity } = found;
    if (!details && delays < MOST_DELAYS && retryAt <= clock.now() + LONGEST_DELAY) {
      await job.enqueue({ ...order, delays: delays + 1 }, { at: retryAt });
      return;
    }

    await settle(scan, async () => {
      if (!details) return { state: 'missed', reasons };
      const [twin] = order.asks ? await twins.of(details) : [];
      if (twin) return { state: 'known', bookId: twin.id };
      const book = await covers.saveWith(cover && { bytes: cover }, (named) =>
        books.add(actor, { ...details, ...named, copies: [{ place: scan.place }] }),
      );
      return { state: 'added', bookId: book.id };
    });
  }

  /** During the look-up, the scan may have been removed, or its book added by someone else. */
  function settle({ id, code }: Scan, ifNew: () => Promise<Outcome>): Promise<void> {
    return db.transaction(async () => {
      const scans = await store.lockAllOf(code);
      if (scans.find((scan) => scan.id === id)?.state !== 'waiting') return;
      const [known] = await books.withIsbn(code);
      await store.settle(id, known ? { state: 'known', bookId: known.id } : await ifNew());
    });
  }

  return job;
}
