import { requireRole, type Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Conflict, NotFound } from '../../base/errors.js';
import { scannedProductCode } from '../../base/text/product-code.js';
import { readScannedIsbn } from '../../base/text/scanned-isbn.js';
import { copiesByBarcode } from '../../catalogue/copies/by-barcode.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { Places } from '../../catalogue/places/service.js';
import type { Database } from '../../platform/db/database.js';
import {
  isShelved,
  judge,
  type CountedCopy,
  type ShelfFinding,
  type StockTake,
} from './finding.js';
import { createShelfStore } from './shelf-store.js';
import { createStockTakeStore, type PlaceToCount } from './store.js';

export interface Progress extends StockTake {
  scanned: number;
  missingCount: number;
  surprises: ShelfFinding[];
  missing: ShelfFinding[];
  lost: ShelfFinding[];
}

export interface BriefProgress extends Pick<Progress, keyof StockTake | 'scanned' | 'surprises'> {
  /** How many of the last scans were compared. */
  lastScans: number;
}

const LARGE_PLACE = 2000;
const LAST_SCANS = 200;

/** The barcode that a scan stood for. */
interface Counted {
  barcode: string;
  /** The code that was meant, if the scanner is set to another keyboard layout. */
  retyped?: string;
}

export interface StockTakes {
  places(actor: Actor): Promise<PlaceToCount[]>;
  start(actor: Actor, placeId: number): Promise<void>;
  /** Takes barcodes or ISBNs, and gives what the last one stood for. */
  scan(actor: Actor, placeId: number, codes: string[]): Promise<Counted | undefined>;
  finding(actor: Actor, placeId: number, barcode: string): Promise<ShelfFinding>;
  /** With up to `limit` findings of each kind. */
  progress(actor: Actor, placeId: number, limit: number): Promise<Progress>;
  /** The same for after each scan. Of a large place, it compares only the last scans. */
  progressSoFar(actor: Actor, placeId: number, limit: number): Promise<Progress | BriefProgress>;
  /** Makes the catalogue agree that the copy is on this shelf. */
  accept(actor: Actor, placeId: number, barcode: string): Promise<void>;
  /** Forgets a scan: a misread one, or that of a book which was put back where it belongs. */
  dismiss(actor: Actor, placeId: number, barcode: string): Promise<void>;
  /** Those that are still missing, and counts them. */
  markLost(actor: Actor, placeId: number, copyIds: number[]): Promise<number>;
  finish(actor: Actor, placeId: number): Promise<StockTake>;
}

interface Needs {
  db: Database;
  clock: Clock;
  copies: Copies;
  places: Places;
}

export function createStockTakes({ db, clock, copies, places }: Needs): StockTakes {
  const store = createStockTakeStore(db);
  const shelf = createShelfStore(db);

  async function underWay(actor: Actor, placeId: number): Promise<StockTake> {
    requireRole(actor, 'librarian');
    const take = await store.underWay(placeId);
    if (!take) throw new NotFound('stocktake.notUnderWay');
    return take;
  }

  function change<T>(actor: Actor, id: number, work: (take: StockTake) => Promise<T>): Promise<T> {
    return db.transaction(async () => work(await underWay(actor, id)));
  }

  async function read(take: StockTake, code: string): Promise<Counted> {
    const {
      found: [copy, another],
      retyped,
    } = await copiesByBarcode(copies, code);
    if (copy && !another) return { barcode: copy.barcode, retyped };

    const reading = readScannedIsbn(code);
    if (!reading.ok) return { barcode: (await nextCopyOf(take, await withCode(code))) ?? code };
    const barcode = (await nextCopyOf(take, await shelf.withIsbn(reading.isbn))) ?? code;
    return { barcode, retyped: reading.isRetyped && reading.isbn };
  }

  /** None if several records share the code, as a magazine's issues do. */
  async function withCode(scanned: string): Promise<CountedCopy[]> {
    const code = scannedProductCode(scanned)?.code;
    const found = code ? await shelf.withCode(code) : [];
    return found.every(({ bookId }) => bookId === found[0]?.bookId) ? found : [];
  }

  async function nextCopyOf(take: StockTake, ofBook: CountedCopy[]): Promise<string | undefined> {
    const here = ofBook.filter(({ placeId }) => placeId === take.placeId);
    const expected = here.filter(({ state }) => isShelved(state)).map(({ barcode }) => barcode);
    if (!expected[0]) return (here[0] ?? ofBook[0])?.barcode;

    // Copies without labels are all alike, so each scan of the ISBN counts the next.
    const scanned = await shelf.scannedAmong(take, expected);
    return expected.find((barcode) => !scanned.includes(barcode)) ?? expected[0];
  }

  async function compareScans(take: StockTake, limit: number, lastScans?: number) {
    const surprises = await shelf.surprises(take, limit, lastScans);
    return {
      ...take,
      scanned: await shelf.countScans(take),
      surprises: surprises.map(({ barcode, copy }) => judge(take.placeId, barcode, copy)),
    };
  }

  async function compareAll(take: StockTake, limit: number): Promise<Progress> {
    const missing = await shelf.missing(take, { limit });
    const lost = await shelf.lost(take, limit);
    return {
      ...(await compareScans(take, limit)),
      missingCount: await shelf.countMissing(take),
      missing: missing.map((copy) => ({ verdict: 'missing', barcode: copy.barcode, copy })),
      lost: lost.map((copy) => ({ verdict: 'markedLost', barcode: copy.barcode, copy })),
    };
  }

  return {
    async places(actor) {
      requireRole(actor, 'librarian');
      return store.places();
    },

    start: (actor, placeId) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        await places.get(placeId);
        if (!(await store.underWay(placeId))) await store.start(placeId, clock.now());
      }),

    scan: (actor, placeId, codes) =>
      change(actor, placeId, async (take) => {
        let last: Counted | undefined;
        for (const code of codes) {
          last = await read(take, code);
          await store.addScan(placeId, last.barcode);
        }
        return last;
      }),

    async finding(actor, placeId, barcode) {
      requireRole(actor, 'librarian');
      return judge(placeId, barcode, await shelf.withBarcode(barcode));
    },

    async progress(actor, placeId, limit) {
      const take = await underWay(actor, placeId);
      return db.longRead(() => compareAll(take, limit));
    },

    async progressSoFar(actor, placeId, limit) {
      const take = await underWay(actor, placeId);
      if (!(await shelf.hasMoreCopiesThan(take, LARGE_PLACE))) return compareAll(take, limit);
      return { ...(await compareScans(take, limit, LAST_SCANS)), lastScans: LAST_SCANS };
    },

    accept: (actor, placeId, barcode) =>
      change(actor, placeId, async ({ place }) => {
        const copy = await shelf.withBarcode(barcode);
        if (!copy) throw new Conflict('stocktake.noSuchCopy', { barcode });
        await copies.update(actor, copy.id, {
          place,
          state: isShelved(copy.state) ? null : 'available',
        });
      }),

    dismiss: (actor, placeId, barcode) =>
      change(actor, placeId, () => store.removeScan(placeId, barcode)),

    markLost: (actor, placeId, ids) =>
      change(actor, placeId, async (take) => {
        const missing = ids.length > 0 ? await shelf.missing(take, { ids }) : [];
        for (const { id } of missing) await copies.update(actor, id, { state: 'lost' });
        await store.forgetEarlierLosses(
          placeId,
          missing.map(({ id }) => id),
        );
        return missing.length;
      }),

    finish: (actor, placeId) =>
      change(actor, placeId, async (take) => {
        await store.finish(placeId, clock.now());
        return take;
      }),
  };
}
