import type { Database } from '../../platform/db/database.js';

const TABLES = ['lists', 'wishes'] as const;

/** A deleted person's list and wishes hang on their row in `deleted_users`, and go with it. */
export interface LeaverStore {
  keep(userId: number, deletionId: number): Promise<void>;
  restore(userId: number, deletionId: number): Promise<void>;
}

export function createLeaverStore(db: Database): LeaverStore {
  return {
    async keep(userId, deletion_id) {
      for (const table of TABLES) {
        const theirs = db.query.updateTable(table).where('user_id', '=', userId);
        await theirs.set({ user_id: null, deletion_id }).execute();
      }
    },

    async restore(user_id, deletionId) {
      for (const table of TABLES) {
        const kept = db.query.updateTable(table).where('deletion_id', '=', deletionId);
        await kept.set({ user_id, deletion_id: null }).execute();
      }
    },
  };
}
