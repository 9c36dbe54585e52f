import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Database } from './database.js';
import { WriterBusy } from './errors.js';
import { runSql } from './run-sql.js';
import { createSchema } from './schema.js';

const LEASE_SECONDS = 10;
const POSTGRES_LOCK = 0x64757374;

/**
 * MySQL commits each change of schema at once, which would end a transaction's locks, and Galera
 * grants GET_LOCK on two nodes together. So the lock is a row, which its holder keeps renewing.
 */
async function withLease(db: Database, work: () => Promise<void>): Promise<void> {
  await createSchema(db).createTable(
    'migration_lock',
    { slot: { type: 'integer' }, holder: { type: 'text' }, expires: { type: 'bigint' } },
    { primaryKey: ['slot'] },
  );
  const me = randomUUID();
  async function hold(): Promise<boolean> {
    await runSql(
      db,
      `insert into migration_lock values (1, ?, unix_timestamp() + ${LEASE_SECONDS})
       on duplicate key update
         holder = if(expires < unix_timestamp(), ?, holder),
         expires = if(holder = ?, unix_timestamp() + ${LEASE_SECONDS}, expires)`,
      [me, me, me],
    );
    return (await runSql(db, 'select 1 from migration_lock where holder = ?', [me])).length > 0;
  }

  while (!(await hold())) await setTimeout(50);
  let renewal: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    renewal = hold().catch(() => undefined);
  }, 2000);
  try {
    await work();
  } finally {
    clearInterval(timer);
    await renewal;
    // If this fails, the lease runs out.
    await runSql(db, 'delete from migration_lock where holder = ?', [me]).catch(() => undefined);
  }
}

/** Runs `work` while no other process changes the schema: in one transaction, except on MySQL. */
export async function withMigrationLock(db: Database, work: () => Promise<void>): Promise<void> {
  if (db.engine === 'mysql') return withLease(db, work);
  try {
    await db.transaction(async () => {
      if (db.engine === 'postgres') {
        await runSql(db, 'set local lock_timeout = 0');
        await runSql(db, `select pg_advisory_xact_lock(${POSTGRES_LOCK})`);
      }
      await work();
    });
  } catch (error) {
    // Another process may need minutes to back up and migrate a large library.
    if (!(error instanceof WriterBusy)) throw error;
    await withMigrationLock(db, work);
  }
}
