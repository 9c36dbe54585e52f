import type { Database } from '../../platform/db/database.js';

const PREFIX = 'setup.';

/** The hashes of the codes that `serve` has printed. */
export interface SetupStore {
  add(codeHash: string): Promise<void>;
  has(codeHash: string): Promise<boolean>;
  /** Deletes them all, and says whether this one was among them. */
  spend(codeHash: string): Promise<boolean>;
}

export function createSetupStore(db: Database): SetupStore {
  const nameOf = (codeHash: string): string => PREFIX + codeHash.slice(0, 48);
  const codes = db.query
    .selectFrom('preferences')
    .select('name')
    .where('name', 'like', `${PREFIX}%`);

  return {
    async add(codeHash) {
      await db.insert('preferences', { name: nameOf(codeHash), value: 'true' });
    },

    async has(codeHash) {
      return (await codes.where('name', '=', nameOf(codeHash)).execute()).length > 0;
    },

    async spend(codeHash) {
      const rows = await codes.$call(db.locked).execute();
      await db.query.deleteFrom('preferences').where('name', 'like', `${PREFIX}%`).execute();
      return rows.some(({ name }) => name === nameOf(codeHash));
    },
  };
}
