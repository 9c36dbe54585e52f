import { auditTriggers, TRIGGER_PREFIX } from './audit-sql.js';
import type { Database, Engine } from './database.js';
import { columnNames } from './introspection.js';
import { withMigrationLock } from './migration-lock.js';
import { runSql } from './run-sql.js';

export type AuditResult = { installed: true } | { installed: false; advice: string };

const triggersQuery: Record<Engine, string> = {
  sqlite: `select name from sqlite_schema where type = 'trigger' and tbl_name = 'books'`,
  mysql: `select trigger_name as name from information_schema.triggers
    where trigger_schema = database() and event_object_table = 'books'`,
  postgres: `select tgname as name from pg_trigger where tgrelid = to_regclass('books')`,
};

function adviceFor(error: unknown): string | undefined {
  const { errno, code } = error as { errno?: number; code?: string };
  if (errno === 1419) {
    return (
      'The database server keeps a binary log, and so lets only its administrator create ' +
      'triggers. Ask them to run "SET GLOBAL log_bin_trust_function_creators = 1".'
    );
  }
  if (errno === 1142 || errno === 1227) {
    return 'The database account may not create triggers. Ask for "GRANT TRIGGER" on the database.';
  }
  if (code !== '42501') return undefined;
  return 'The database account may not create triggers. It must own the table books, and have "GRANT CREATE" on its schema.';
}

async function stepsLeft(db: Database): Promise<string[]> {
  const own = await columnNames(db, 'books');
  const shared = (await columnNames(db, 'book_history')).filter((column) => own.includes(column));
  const copied = shared.filter((column) => column !== 'id');
  const wanted = auditTriggers(db.engine, copied);

  const rows = await runSql<{ name: string }>(db, triggersQuery[db.engine]);
  const present = rows.map(({ name }) => name).filter((name) => name.startsWith(TRIGGER_PREFIX));
  const drop = (name: string) =>
    db.engine === 'postgres' ? `drop function "${name}" cascade` : `drop trigger "${name}"`;
  // The new ones first: if they are refused, the old ones keep working.
  return [
    ...[...wanted].filter(([name]) => !present.includes(name)).map(([, create]) => create),
    ...present.filter((name) => !wanted.has(name)).map(drop),
  ];
}

export async function hasAuditTriggers(db: Database): Promise<boolean> {
  return (await stepsLeft(db)).length === 0;
}

/**
 * Call this after migrating. The triggers copy each column that `books` and `book_history` share.
 * It changes nothing when they already do.
 */
export async function installAuditTriggers(db: Database): Promise<AuditResult> {
  if (await hasAuditTriggers(db)) return { installed: true };
  try {
    await withMigrationLock(db, async () => {
      for (const step of await stepsLeft(db)) await runSql(db, step);
    });
    return { installed: true };
  } catch (error) {
    const advice = adviceFor(error);
    if (!advice) throw error;
    return { installed: false, advice: `${advice} Then start Dustjacket again.` };
  }
}
