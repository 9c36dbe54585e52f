import type { Database } from '../db/database.js';

export interface PreferenceStore {
  all(): Promise<Record<string, unknown>>;
  set(name: string, value: unknown): Promise<void>;
}

export function createPreferenceStore(db: Database): PreferenceStore {
  return {
    async all() {
      const rows = await db.query.selectFrom('preferences').selectAll().execute();
      return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
    },

    async set(name, content) {
      const value = JSON.stringify(content);
      await db.insertMissing('preferences', [{ name, value }]);
      await db.query.updateTable('preferences').set({ value }).where('name', '=', name).execute();
    },
  };
}
