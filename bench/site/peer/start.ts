import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { sqliteFileOf } from '../../../src/platform/db/open.js';
import { type Client, createClient } from '../client.js';
import { scratch } from '../engines.js';
import { here, startProcess } from '../processes.js';
import type { Site } from '../site.js';

const PYTHON = process.env.BENCH_PYTHON ?? '/usr/bin/python3';
export const PEER_LIST = '/admin/shelf/book/';

/** Django admin, signed in, on a copy of the site's SQLite file with all its indexes. */
export async function startPeer({ home }: Site): Promise<Client> {
  const file = join(scratch(), 'peer.db');
  const source = new DatabaseSync(sqliteFileOf(home.DATABASE_URL)!);
  source.prepare('vacuum into ?').run(file);
  source.close();

  const settings = {
    PEER_DATABASE: file,
    PYTHONPATH: here('peer'),
    PYTHONDONTWRITEBYTECODE: '1',
    DJANGO_SETTINGS_MODULE: 'shelf.settings',
  };
  const env = { ...process.env, ...settings };
  const session = execFileSync(PYTHON, ['-m', 'shelf.prepare'], { env, encoding: 'utf8' });
  const flags = ['--workers=1', '--log-level=warning', 'django.core.wsgi:get_wsgi_application()'];
  // gunicorn listens on PORT at every address, unless it is told otherwise.
  const command = `exec "$0" -m gunicorn --bind="$HOST:$PORT" "$@"`;
  const server = await startProcess(['sh', '-c', command, PYTHON, ...flags], settings);
  return createClient(server, `sessionid=${session.trim()}`);
}
