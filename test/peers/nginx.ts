// A real nginx on loopback. It knows nothing of the test runner, so browser tests use it too.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const env = { PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) };

export const nginxFolder = () => mkdtempSync(join(tmpdir(), 'dustjacket-nginx-'));
export const hasNginx = () => spawnSync('nginx', ['-v'], { env }).status === 0;

interface Proxy {
  /** From `freePort`, since the sites behind it need it first, for BASE_URL. */
  port: number;
  /** The ports of the app nodes, by the path that they are under: `{ '/library/': [3001] }`. */
  sites: Record<string, number[]>;
}

function balancer({ port, sites }: Proxy) {
  const upstreams = Object.values(sites).map(
    (ports, index) => `upstream site${index} {
      ${ports.map((one) => `server 127.0.0.1:${one} fail_timeout=2s;`).join('\n')}
      keepalive 32;
    }`,
  );
  const locations = Object.keys(sites).map(
    (path, index) => `location ${path} { proxy_pass http://site${index}; }`,
  );
  return `
    ${upstreams.join('\n')}
    server {
      listen 127.0.0.1:${port};
      client_max_body_size 1g;
      proxy_http_version 1.1;
      proxy_set_header Connection "";
      proxy_set_header Host $http_host;
      proxy_set_header X-Forwarded-For $remote_addr;
      proxy_set_header X-Forwarded-Proto $scheme;
      ${locations.join('\n')}
    }`;
}

function configuration(servers: string) {
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  return `
    daemon off;
    master_process off;
    pid nginx.pid;
    events {}
    http {
      access_log off;
      ${spools.map((name) => `${name}_temp_path ${name};`).join('\n')}
      ${servers}
    }`;
}

async function isListening(port: number) {
  const socket = connect(port, '127.0.0.1');
  const [outcome] = await Promise.allSettled([once(socket, 'connect')]);
  socket.destroy();
  return outcome.status === 'fulfilled';
}

/** Call `stop` at the end. */
export const startNginx = (proxy: Proxy) => runNginx(proxy.port, balancer(proxy));

/** Runs these `server` blocks. Files that they name are in `folder`, which `stop` removes. */
export async function runNginx(port: number, servers: string, folder = nginxFolder()) {
  writeFileSync(join(folder, 'nginx.conf'), configuration(servers));
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  nginx.stderr.on('data', (chunk) => (output += chunk));
  nginx.on('error', (error) => (output += `${error.message}. Is nginx installed?`));
  const ended = new Promise((resolve) => nginx.on('close', resolve));

  function remove() {
    process.off('exit', remove);
    nginx.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', remove);

  while (!(await isListening(port))) {
    if (nginx.exitCode !== null) throw new Error(`nginx did not start: ${output}`);
    await setTimeout(20);
  }
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      remove();
      await ended;
    },
  };
}
