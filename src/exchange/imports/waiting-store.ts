import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';

export interface WaitingLoan {
  id: number;
  importId: number;
  line: number;
  barcode: string;
  borrower: string;
  lentDay: string | null;
  dueDay: string | null;
  lacks: 'copy' | 'borrower';
}

export interface WaitingStore {
  add(importId: number, loans: Omit<WaitingLoan, 'id' | 'importId'>[]): Promise<void>;
  of(importId: number): Promise<WaitingLoan[]>;
  /** The finished imports that began since then, and have any. */
  importsSince(instant: Instant): Promise<number[]>;
  setLacks(id: number, lacks: WaitingLoan['lacks']): Promise<void>;
  delete(id: number): Promise<void>;
  clear(importId: number): Promise<void>;
}

export function createWaitingStore(db: Database): WaitingStore {
  const loans = db.query.selectFrom('waiting_loans');
  const remove = db.query.deleteFrom('waiting_loans');

  return {
    async add(importId, added) {
      const rows = added.map(({ line, barcode, borrower, lentDay, dueDay, lacks }) => {
        return {
          import_id: importId,
          line,
          barcode,
          borrower,
          lent_day: lentDay,
          due_day: dueDay,
          lacks,
        };
      });
      await db.insertMany('waiting_loans', rows);
    },

    of: (importId) =>
      loans
        .select(['id', 'import_id as importId', 'line', 'barcode', 'borrower', 'lacks'])
        .select(['lent_day as lentDay', 'due_day as dueDay'])
        .where('import_id', '=', importId)
        .orderBy('id')
        .execute(),

    async importsSince(instant) {
      const rows = await loans
        .innerJoin('imports', 'imports.id', 'waiting_loans.import_id')
        .select('import_id')
        .distinct()
        .where('started_at', '>=', instant)
        .where('state', 'in', ['done', 'failed'])
        .orderBy('import_id')
        .execute();
      return rows.map((row) => row.import_id);
    },

    async setLacks(id, lacks) {
      await db.query.updateTable('waiting_loans').set({ lacks }).where('id', '=', id).execute();
    },

    delete: async (id) => void (await remove.where('id', '=', id).execute()),
    clear: async (importId) => void (await remove.where('import_id', '=', importId).execute()),
  };
}
