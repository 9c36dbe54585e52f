// Three MariaDB Galera nodes on loopback, from Debian's mariadb-server, galera-4 and rsync.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import { scratchFolder, serverProgram } from '../databases/servers.js';
import { freePort } from '../peers/ports.js';
import { until } from './checks.js';

const PROVIDER = '/usr/lib/galera/libgalera_smm.so';

export type DatabaseNode = Awaited<ReturnType<typeof startNode>>;

/** The rsync that copies data to a new node cannot write when root starts it. */
function account() {
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'mysql']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
}

async function startNode(groupPorts: number[], index: number) {
  const folder = scratchFolder();
  const data = join(folder, 'data');
  const user = account();
  fs.mkdirSync(data);
  if (user) for (const path of [folder, data]) fs.chownSync(path, user.uid, user.gid);

  const port = await freePort();
  const settings = join(folder, 'my.cnf');
  const providerOptions = [
    `gmcast.listen_addr=tcp://127.0.0.1:${groupPorts[index]}`,
    `ist.recv_addr=127.0.0.1:${await freePort()}`,
    'gcache.size=32M',
  ];
  const lines = [
    '[mysqld]',
    `datadir=${data}`,
    `tmpdir=${folder}`,
    `socket=${join(folder, 'socket')}`,
    'bind_address=127.0.0.1',
    `port=${port}`,
    'innodb_log_file_size=16M',
    'binlog_format=ROW',
    'innodb_autoinc_lock_mode=2',
    'wsrep_on=ON',
    `wsrep_provider=${PROVIDER}`,
    `wsrep_provider_options="${providerOptions.join(';')}"`,
    `wsrep_cluster_address=gcomm://${groupPorts.map((one) => `127.0.0.1:${one}`).join()}`,
    `wsrep_node_name=node${index + 1}`,
    `wsrep_node_address=127.0.0.1:${groupPorts[index]}`,
    'wsrep_sst_method=rsync',
    `wsrep_sst_receive_address=127.0.0.1:${await freePort()}`,
  ];
  fs.writeFileSync(settings, `${lines.join('\n')}\n`);

  const log = join(folder, 'output');
  const output = fs.openSync(log, 'a');
  const options = { ...user, cwd: folder, stdio: ['ignore', output, output] };
  const flags = [`--defaults-file=${settings}`];
  if (index === 0) {
    const install = ['--auth-root-authentication-method=normal', '--skip-test-db'];
    execFileSync('mariadb-install-db', [...flags, ...install], options);
    flags.push('--wsrep-new-cluster');
  }
  const server = spawn(serverProgram('mariadb')!, flags, options);
  process.on('exit', () => {
    server.kill('SIGKILL');
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  async function connect(database?: string) {
    return createConnection({ host: '127.0.0.1', port, user: 'root', database });
  }

  /** Sees all that any node has committed. */
  async function sql(statement: string, database: string | null = 'library') {
    const connection = await connect(database ?? undefined);
    try {
      await connection.query('set wsrep_sync_wait = 1');
      return (await connection.query(statement))[0];
    } finally {
      connection.destroy();
    }
  }

  const status = async (name: string) => (await sql(`show status like '${name}'`, null))[0]?.Value;

  await until(`database node ${index + 1} has joined`, async () => {
    if (server.exitCode !== null) throw new Error(fs.readFileSync(log, 'utf8'));
    return (await status('wsrep_local_state_comment').catch(() => '')) === 'Synced';
  });

  return {
    address: `127.0.0.1:${port}`,
    sql,
    status,
    /** Stops applying the other nodes' changes, until the returned function is called. */
    async fallBehind() {
      const connection = await connect();
      await connection.query('flush tables with read lock');
      return async () => {
        await connection.query('unlock tables');
        connection.destroy();
      };
    },
    async kill() {
      server.kill('SIGKILL');
      await once(server, 'exit');
    },
  };
}

/** The nodes, with an empty database named `library`. They end with this process. */
export async function startGalera() {
  if (!serverProgram('mariadb') || !fs.existsSync(PROVIDER)) {
    throw new Error('Install the packages mariadb-server, galera-4, rsync and nginx first.');
  }
  const groupPorts = [await freePort(), await freePort(), await freePort()];
  const nodes: DatabaseNode[] = [];
  for (const index of groupPorts.keys()) nodes.push(await startNode(groupPorts, index));
  await nodes[0].sql('create database library', null);
  return nodes;
}
