import type { Database } from '../db/database.js';

export interface PreferenceStore {
  all(): Promise<Record<string, unknown>>;
  one(name: string): Promise<unknown>;
  /** Until the commit. One that has no row gets one, with the value given here. */
  lock(defaults: [name: string, value: unknown][]): Promise<void>;
  /** One that is locked. */
  set(name: string, value: unknown): Promise<void>;
}

export function createPreferenceStore(db: Database): PreferenceStore {
  return {
    async all() {
      const rows = await db.query.selectFrom('preferences').selectAll().execute();
      return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
    },

    async one(name) {
      const select = db.query.selectFrom('preferences').select('value').where('name', '=', name);
      const row = await select.executeTakeFirst();
      return row && (JSON.parse(row.value) as unknown);
    },

    async lock(defaults) {
      if (defaults.length === 0) return;
      const rows = defaults.map(([name, value]) => ({ name, value: JSON.stringify(value) }));
      await db.insertMissing('preferences', rows);
      const names = rows.map(({ name }) => name);
      const named = db.query.selectFrom('preferences').select('name').where('name', 'in', names);
      await named.orderBy('name').$call(db.locked).execute();
    },

    async set(name, content) {
      const value = JSON.stringify(content);
      await db.query.updateTable('preferences').set({ value }).where('name', '=', name).execute();
    },
  };
}
