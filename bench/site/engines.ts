import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runSql } from '../../src/platform/db/run-sql.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { startServer } from '../../test/databases/servers.js';
import type { Home } from './library.js';

export const ENGINES = { sqlite: 'SQLite', mariadb: 'MariaDB', postgres: 'PostgreSQL' };
export type Engine = keyof typeof ENGINES;

/** A throwaway database, whose files can be kept for the next run. */
export interface Instance {
  home: Home;
  saveTo(folder: string): Promise<void>;
  stop(): Promise<void>;
}

const SERVERS = {
  mariadb: {
    flags: ['--innodb-buffer-pool-size=2G', '--innodb-log-file-size=256M'],
    where: 'select @@datadir as folder',
    // The server is stopped before it would bring its statistics up to date by itself.
    async settle(url: string) {
      const tables = (await ask(url, 'show tables')) as Record<string, string>[];
      await ask(url, `analyze table "${tables.flatMap(Object.values).join('", "')}"`);
    },
  },
  postgres: {
    flags: ['-c', 'shared_buffers=2GB', '-c', 'max_wal_size=256MB'],
    where: "select current_setting('data_directory') as folder",
    async settle(url: string) {
      for (const sql of ['vacuum analyze', 'checkpoint']) await ask(url, sql);
    },
  },
};

export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), 'dustjacket-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Empty, or a copy of what was `saved`. */
export async function startInstance(engine: Engine, saved?: string): Promise<Instance> {
  const DATA_DIR = scratch();
  const remove = async () => rmSync(DATA_DIR, { recursive: true });
  if (engine === 'sqlite') {
    const folder = join(DATA_DIR, 'database');
    if (saved) replace(folder, saved);
    const home = { DATA_DIR, DATABASE_URL: `sqlite:${join(folder, 'library.db')}` };
    return { home, saveTo: async (target) => replace(target, folder), stop: remove };
  }

  const { flags, where, settle } = SERVERS[engine];
  const server = await startServer(engine, flags);
  const [{ folder }] = (await ask(server.url, where)) as [{ folder: string }];
  async function whileStopped(work: () => void) {
    await server.crash();
    work();
    await server.start();
  }
  if (saved) await whileStopped(() => replace(folder, saved));
  else await ask(server.url, 'create database library');

  const DATABASE_URL = new URL('library', server.url).href;
  return {
    home: { DATA_DIR, DATABASE_URL },
    async saveTo(target) {
      await settle(DATABASE_URL);
      await whileStopped(() => replace(target, folder));
    },
    stop: () => server.stop().then(remove),
  };
}

async function ask(url: string, sql: string): Promise<unknown[]> {
  const db = await openDatabase({ url });
  return runSql(db, sql).finally(() => db.close());
}

/** With cp, because PostgreSQL's files must keep their owner. */
function replace(target: string, source: string): void {
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target, { recursive: true });
  execFileSync('cp', ['-a', `${source}/.`, target]);
  // Writing the copy out later would slow what is being measured.
  execFileSync('sync', ['-f', target]);
}
