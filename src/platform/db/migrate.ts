import { readdir } from 'node:fs/promises';
import { WrongSetting } from '../../base/errors.js';
import type { Database } from './database.js';
import { ForeignTable, refuseForeignTables } from './foreign-tables.js';
import { columnNames, tableNames } from './introspection.js';
import { withMigrationLock } from './migration-lock.js';
import type { Migration } from './migration.js';
import { createSchema } from './schema.js';

export interface MigrateOptions {
  /** In place of all that the program has. */
  migrations?: Migration[];
  /** Called under the lock, when a database that has tables is about to change. */
  beforeUpgrade?: () => Promise<unknown>;
}

export async function findMigrations(): Promise<Migration[]> {
  const folder = new URL('migrations/', import.meta.url);
  const files = (await readdir(folder)).filter((file) => /^\d{3}-[\w-]+\.[jt]s$/.test(file));
  return Promise.all(
    files.sort().map(async (file) => {
      const module = (await import(new URL(file, folder).href)) as Omit<Migration, 'name'>;
      return { ...module, name: file.slice(0, -3) };
    }),
  );
}

/** Those of `known` that the database has had. Refuses a database that has had others. */
export async function appliedMigrations(db: Database, known: Migration[]): Promise<Migration[]> {
  if (!(await tableNames(db)).includes('migrations')) return [];
  if (String(await columnNames(db, 'migrations')) !== 'name') throw new ForeignTable('migrations');
  const rows = await db.query.selectFrom('migrations').select('name').execute();
  const applied = known.filter(({ name }) => rows.some((row) => row.name === name));
  if (rows.length > 0 && applied.length === 0) throw new ForeignTable('migrations');
  const unknown = rows.find((row) => !known.some(({ name }) => name === row.name));
  if (unknown) {
    throw new WrongSetting(
      `The database is from a newer Dustjacket (it has had the change ${unknown.name}), ` +
        'and was left as it is. Upgrade Dustjacket, or restore an older backup.',
    );
  }
  return applied;
}

/** Applies each migration that the database has not had, and gives their names. */
export async function migrate(db: Database, options: MigrateOptions = {}): Promise<string[]> {
  const all = await findMigrations();
  const known = options.migrations ?? all;
  const had = (await appliedMigrations(db, known)).map(({ name }) => name);
  if (had.length === known.length) return [];
  // Before the lock, which on MySQL is itself a table.
  const toCome = all.filter(({ name }) => !had.includes(name));
  await refuseForeignTables(db, toCome);

  let pending: Migration[] = [];
  await withMigrationLock(db, async () => {
    const applied = await appliedMigrations(db, known);
    pending = known.filter((migration) => !applied.includes(migration));
    if (applied.length > 0 && pending.length > 0) await options.beforeUpgrade?.();

    const schema = createSchema(db);
    const columns = { name: { type: 'key', length: 100 } } as const;
    await schema.createTable('migrations', columns, { primaryKey: ['name'] });
    for (const migration of pending) {
      await migration.up(schema);
      await db.insertMissing('migrations', [{ name: migration.name }]);
    }
  });
  return pending.map(({ name }) => name);
}
