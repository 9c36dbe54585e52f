// Throwaway database servers on loopback, with their files in memory where that is possible.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { openDatabase } from '../../src/platform/db/open.js';
import { freePort } from '../peers/ports.js';

export type ServerKind = 'mariadb' | 'mysql' | 'postgres';

const isRoot = process.getuid?.() === 0;

export function scratchFolder() {
  // A container's /dev/shm is often only 64 MiB.
  const memory = fs.existsSync('/dev/shm') && fs.statfsSync('/dev/shm');
  const roomy = memory && memory.bavail * memory.bsize > 2 ** 31;
  return fs.mkdtempSync(join(roomy ? '/dev/shm' : tmpdir(), 'dustjacket-'));
}

function findProgram(name: string) {
  const debian = '/usr/lib/postgresql';
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian).sort().reverse() : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    '/usr/sbin',
    ...versions.map((version) => join(debian, version, 'bin')),
  ];
  return folders.map((folder) => join(folder, name)).find((path) => fs.existsSync(path));
}

export function serverProgram(kind: ServerKind) {
  if (kind === 'mysql') return process.env.TEST_MYSQLD;
  return findProgram(kind === 'mariadb' ? 'mariadbd' : 'postgres');
}

function setUpPostgres(folder: string, port: number) {
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  // PostgreSQL refuses to run as root.
  const user = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) fs.chownSync(folder, user.uid, user.gid);
  const data = ['-D', join(folder, 'data')];
  const settings = ['listen_addresses=127.0.0.1', 'fsync=off', 'max_connections=200', 'jit=off'];
  return {
    user,
    install: [
      findProgram('initdb')!,
      ...data,
      '-Upostgres',
      '-Atrust',
      '-EUTF8',
      '--locale=C',
      '-N',
    ],
    flags: [...data, '-p', `${port}`, '-k', folder, ...settings.flatMap((one) => ['-c', one])],
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    stopSignal: 'SIGQUIT' as const,
  };
}

function setUpMysql(kind: ServerKind, folder: string, port: number) {
  const shared = [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=16M',
    ...(isRoot ? ['--user=root'] : []),
  ];
  const mariadbInstall = ['--auth-root-authentication-method=normal', '--skip-test-db'];
  return {
    user: undefined,
    install:
      kind === 'mysql'
        ? [serverProgram(kind)!, ...shared, '--initialize-insecure']
        : [findProgram('mariadb-install-db')!, ...shared, ...mariadbInstall],
    flags: [
      ...shared,
      `--socket=${join(folder, 'socket')}`,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      '--skip-log-bin',
      '--performance-schema=off',
      ...(kind === 'mysql' ? ['--mysqlx=off'] : []),
    ],
    url: `${kind}://root@127.0.0.1:${port}/mysql`,
    stopSignal: 'SIGKILL' as const,
  };
}

/** `url` is that of its administrator. `crash` and `start` take it away and bring it back. */
export async function startServer(kind: ServerKind, moreFlags: string[] = []) {
  const folder = scratchFolder();
  const port = await freePort();
  const setUp = kind === 'postgres' ? setUpPostgres(folder, port) : setUpMysql(kind, folder, port);
  const options = { ...setUp.user, cwd: folder };
  const log = join(folder, 'output');
  let server: ReturnType<typeof spawn>;
  const isRunning = () => server?.exitCode === null && server.signalCode === null;

  async function start() {
    const output = fs.openSync(log, 'a');
    const flags = [...setUp.flags, ...moreFlags];
    server = spawn(serverProgram(kind)!, flags, { ...options, stdio: ['ignore', output, output] });
    fs.closeSync(output);
    for (const deadline = Date.now() + 60_000; isRunning() && Date.now() < deadline;) {
      const db = await openDatabase({ url: setUp.url }).catch(() => setTimeout(30));
      if (db) return db.close();
    }
    throw new Error(`${kind} did not start:\n${fs.readFileSync(log, 'utf8')}`);
  }

  async function crash() {
    if (!isRunning()) return;
    server.kill(setUp.stopSignal);
    await once(server, 'exit');
  }

  function remove() {
    process.off('exit', remove);
    server?.kill(setUp.stopSignal);
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', remove);

  const install = spawnSync(setUp.install[0], setUp.install.slice(1), options);
  if (install.status !== 0) throw new Error(`Cannot set up ${kind}:\n${install.stderr}`);
  if (kind === 'postgres') {
    const rules = 'host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n';
    fs.writeFileSync(join(folder, 'data', 'pg_hba.conf'), rules);
  }
  await start();
  return { url: setUp.url, start, crash, stop: () => crash().then(remove) };
}
