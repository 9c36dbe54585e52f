import type { Selectable } from 'kysely';
import type { Instant } from '../../../base/clock.js';
import type { Message } from '../../../base/errors.js';
import type { Database } from '../../../platform/db/database.js';
import type { Tables } from '../../../platform/db/tables.js';
import type { Outcome, Scan, ScanState } from './scan.js';

export interface ScanStore {
  add(scan: Pick<Scan, 'code' | 'place' | 'scannedAt'>, outcome: Outcome): Promise<number>;
  byId(id: number): Promise<Scan | undefined>;
  latest(): Promise<Scan | undefined>;
  /** All scans of one code, so that only one of them makes the book. */
  lockAllOf(code: string): Promise<Scan[]>;
  /** One scan, locked with all others of its code. */
  lock(id: number): Promise<Scan | undefined>;
  /** The newest first. */
  inStates(states: ScanState[], limit?: number): Promise<Scan[]>;
  count(states: ScanState[]): Promise<number>;
  settle(id: number, outcome: Outcome): Promise<void>;
  delete(id: number): Promise<void>;
  forgetAdded(before: Instant): Promise<void>;
}

export function createScanStore(db: Database): ScanStore {
  const scans = db.query.selectFrom('scans').selectAll();

  return {
    add: ({ code, place, scannedAt }, outcome) =>
      db.insert('scans', { code, place, scanned_at: scannedAt, ...columnsOf(outcome) }),

    async byId(id) {
      const row = await scans.where('id', '=', id).executeTakeFirst();
      return row && toScan(row);
    },

    async latest() {
      const row = await scans.orderBy('id', 'desc').limit(1).executeTakeFirst();
      return row && toScan(row);
    },

    async lockAllOf(code) {
      const rows = await scans.where('code', '=', code).orderBy('id').$call(db.locked).execute();
      return rows.map(toScan);
    },

    async lock(id) {
      const seen = await this.byId(id);
      return seen && (await this.lockAllOf(seen.code)).find((scan) => scan.id === id);
    },

    async inStates(states, limit) {
      const newestFirst = scans.where('state', 'in', states).orderBy('id', 'desc');
      const rows = await (limit ? newestFirst.limit(limit) : newestFirst).execute();
      return rows.map(toScan);
    },

    async count(states) {
      const { count } = await db.query
        .selectFrom('scans')
        .select((row) => row.fn.countAll().as('count'))
        .where('state', 'in', states)
        .executeTakeFirstOrThrow();
      return Number(count);
    },

    async settle(id, outcome) {
      await db.query.updateTable('scans').set(columnsOf(outcome)).where('id', '=', id).execute();
    },

    async delete(id) {
      await db.query.deleteFrom('scans').where('id', '=', id).execute();
    },

    async forgetAdded(before) {
      const added = db.query.deleteFrom('scans').where('state', '=', 'added');
      await added.where('scanned_at', '<', before).execute();
    },
  };
}

function columnsOf({ state, reasons, bookId = null }: Outcome) {
  return { state, reasons: reasons ? JSON.stringify(reasons) : null, book_id: bookId };
}

function toScan(row: Selectable<Tables['scans']>): Scan {
  const { id, code, place, state } = row;
  const reasons = JSON.parse(row.reasons ?? '[]') as Message[];
  return { id, code, place, state, reasons, bookId: row.book_id, scannedAt: row.scanned_at };
}
