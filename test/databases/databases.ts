// Databases for `*.db.test.ts`, on the engine of the running project. Call these in a test or in
// `beforeEach`: each is cleaned up when the test ends.
import { randomBytes } from 'node:crypto';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { installAuditTriggers } from '../../src/platform/db/audit-triggers.js';
import type { Database, Statement } from '../../src/platform/db/database.js';
import { migrate } from '../../src/platform/db/migrate.js';
import { openDatabase, type DatabaseOptions } from '../../src/platform/db/open.js';
import { runSql } from '../../src/platform/db/run-sql.js';
import { shapeOf, wipe } from './wipe.js';

type Options = Omit<DatabaseOptions, 'url'>;

const newName = () => `test_${randomBytes(6).toString('hex')}`;
const isSqlite = () => inject('databaseKind') === 'sqlite';
const urls = new WeakMap<Database, string>();
const spares: { url: string; cleaner: Database; shape: string }[] = [];
let template: Promise<string> | undefined;

function home() {
  const place = inject('databaseHome');
  if (!place) throw new Error('A test that uses a database must be named *.db.test.ts');
  return place;
}

async function administer(sql: string) {
  const admin = await openDatabase({ url: home() });
  await runSql(admin, sql).finally(() => admin.close());
}

async function createOnServer() {
  const name = newName();
  await administer(`create database ${name}`);
  return new URL(name, home()).href;
}

function dropOnServer(url: string) {
  const force = inject('databaseKind') === 'postgres' ? 'with (force)' : '';
  return administer(`drop database ${new URL(url).pathname.slice(1)} ${force}`);
}

/** An empty database without tables, for another process or for a test of migrations. */
export async function testDatabaseUrl(): Promise<string> {
  if (isSqlite()) {
    const file = join(home(), newName());
    onTestFinished(() => {
      for (const ending of ['', '-wal', '-shm', '-turn']) rmSync(file + ending, { force: true });
    });
    return `sqlite:${file}`;
  }
  const url = await createOnServer();
  onTestFinished(() => dropOnServer(url));
  return url;
}

async function createTemplate() {
  const file = join(home(), newName());
  const db = await openDatabase({ url: `sqlite:${file}` });
  await migrate(db);
  await installAuditTriggers(db);
  await db.close();
  return file;
}

async function createSpare() {
  const url = await createOnServer();
  const cleaner = await openDatabase({ url, pool: { size: 1, idleMs: 3_600_000 } });
  await migrate(cleaner);
  await installAuditTriggers(cleaner);
  return { url, cleaner, shape: await shapeOf(cleaner) };
}

async function migratedUrl() {
  if (isSqlite()) {
    const url = await testDatabaseUrl();
    copyFileSync(await (template ??= createTemplate()), url.slice('sqlite:'.length));
    return url;
  }
  const spare = spares.pop() ?? (await createSpare());
  onTestFinished(async () => {
    if ((await shapeOf(spare.cleaner)) === spare.shape) {
      await wipe(spare.cleaner);
      spares.push(spare);
    } else {
      await spare.cleaner.close();
      await dropOnServer(spare.url);
    }
  });
  return spare.url;
}

/** Opens `url` until the test ends. */
export async function openForTest(url: string, options?: Options): Promise<Database> {
  const db = await openDatabase({ url, ...options });
  urls.set(db, url);
  onTestFinished(() => db.close());
  return db;
}

/** An empty, migrated database with its triggers, whose ids start at 1. */
export async function testDatabase(options?: Options): Promise<Database> {
  return openForTest(await migratedUrl(), options);
}

/** For a second connection to a test's database, from a worker thread or another process. */
export const urlOf = (db: Database) => urls.get(db)!;

/** The queries that ran while `work` did. */
export async function recordSql(db: Database, work: () => Promise<unknown>) {
  const statements: Statement[] = [];
  const stop = db.observe((statement) => statements.push(statement));
  await work().finally(stop);
  return statements;
}
