import type { Database } from '../../platform/db/database.js';

export interface ExtraField {
  name: string;
  isPublic: boolean;
}

export interface ExtraFieldStore {
  all(): Promise<ExtraField[]>;
  publicNames(): Promise<Set<string>>;
  insertMissing(fields: ExtraField[]): Promise<void>;
  /** False if there is no such field. */
  update(field: ExtraField): Promise<boolean>;
  delete(name: string): Promise<void>;
}

export function createExtraFieldStore(db: Database): ExtraFieldStore {
  const fields = db.query.selectFrom('extra_fields');
  const selectAll = db.prepare(() => fields.selectAll());
  const selectPublic = db.prepare(() => fields.select('name').where('is_public', '=', 1));

  return {
    all: async () =>
      (await selectAll({})).map((row) => ({ name: row.name, isPublic: row.is_public === 1 })),

    publicNames: async () => new Set((await selectPublic({})).map(({ name }) => name)),

    async insertMissing(added) {
      const rows = added.map(({ name, isPublic }) => ({ name, is_public: Number(isPublic) }));
      await db.insertMissing('extra_fields', rows);
    },

    async update({ name, isPublic }) {
      const { numUpdatedRows } = await db.query
        .updateTable('extra_fields')
        .set({ is_public: Number(isPublic) })
        .where('name', '=', name)
        .executeTakeFirstOrThrow();
      return numUpdatedRows > 0;
    },

    async delete(name) {
      await db.query.deleteFrom('extra_fields').where('name', '=', name).execute();
    },
  };
}
