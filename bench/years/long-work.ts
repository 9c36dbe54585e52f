import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { readPage } from '../../test/support/page.js';
import type { Client } from '../site/client.js';
import { COMMAND } from '../site/processes.js';
import { csvOfNewBooks } from '../site/rows/during.js';
import type { LongWork } from './desk.js';
import type { OldSite } from './old-site.js';
import { timed } from './timed.js';

const VISITED_MS = 5000;
/** One class in so many leaves at the end of a year. */
const SCHOOL_YEARS = 7;

/** Asks for a page again and again, on several connections at once. */
function keepAsking(client: Client, path: string, connections: number): Promise<unknown> {
  const until = performance.now() + VISITED_MS;
  async function ask(): Promise<void> {
    while (performance.now() < until) assert.equal((await timed(client, path)).status, 200, path);
  }
  return Promise.all(Array.from({ length: connections }, ask));
}

async function endYear({ staff, db }: OldSite): Promise<void> {
  const page = await staff.get('/users/year-end');
  const groups = [...page.matchAll(/name="from:(\d+)" value="([^"]*)"/g)];
  const form: Record<string, string> = { seen: readPage(page).values().seen, leavers: 'disable' };
  for (const [, row = '', name = ''] of groups) {
    form[`from:${row}`] = name;
    if (Number(row) % SCHOOL_YEARS === 0) form[`leaves:${row}`] = 'on';
    else form[`to:${row}`] = `Next ${name}`;
  }
  await staff.post('/users/year-end', form);
  const left = db.query.selectFrom('users').select('id').where('group_name', 'like', 'Class 1');
  assert(groups.length > 0 && !(await left.executeTakeFirst()), 'The year did not end');
}

/** In the order in which they can follow each other. */
export async function longWorkOn(site: OldSite, dearest: string): Promise<LongWork> {
  const { staff, visitor, home, db, size } = site;
  const file = await csvOfNewBooks(size / 10);
  let importPath = '';

  async function untilImportIs(state: string): Promise<void> {
    const latest = db.query.selectFrom('imports').select('state').orderBy('id', 'desc').limit(1);
    while (!JSON.parse(await staff.get(`${importPath}/progress`)).isOver) await setTimeout(250);
    assert.equal((await latest.executeTakeFirstOrThrow()).state, state);
  }

  return {
    [`four visitors on ${dearest}`]: () => keepAsking(visitor, dearest, 4),
    'the year’s report, again and again': () => keepAsking(staff, '/reports?per=month', 1),
    'a stock-take’s findings, likewise': () => keepAsking(staff, '/stock-take/1?findings=all', 1),
    'the reminders’ page, likewise': () => keepAsking(staff, '/reminders', 1),
    'an export': async () => assert.equal((await timed(staff, '/export?format=csv')).status, 200),
    'a backup': () => staff.post('/backups'),
    async 'an import of a tenth more books'() {
      const form = new FormData();
      form.set('file', file);
      importPath = (await staff.post('/import', form)).headers.get('location')!;
      await staff.post(importPath);
      await untilImportIs('done');
    },
    async 'its undo'() {
      await staff.post(`${importPath}/undo`);
      await untilImportIs('undone');
    },
    'a reindex': () =>
      promisify(execFile)(process.execPath, [COMMAND, 'reindex'], {
        env: { ...process.env, ...home },
      }),
    'the end of a year': () => endYear(site),
  };
}
