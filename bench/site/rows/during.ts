import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { writeCsv } from '../../../src/formats/csv/write.js';
import { PASSWORD } from '../../../test/support/people.js';
import { generateBooks } from '../../catalogue.js';
import { percentile } from '../../rounds.js';
import { signIn } from '../client.js';
import { timeDuring, underLoad } from '../drive.js';
import type { Plan } from '../plan.js';
import { atMost, heading, row } from '../report.js';
import type { Site } from '../site.js';

const IMPORTED = 20_000;
const IDLE_MS = 2000;
const SIGN_INS_EACH = 4;

export async function during(plan: Plan): Promise<void> {
  const site = await plan.site(plan.sources.medium);
  const paths = site.sample.books.map(({ path }) => path);
  const file = await csvOfNewBooks(IMPORTED);
  const works = {
    'an export as CSV': () => exportAll(site),
    'a backup': () => site.staff.post('/backups'),
    'a rush of sign-ins': () => rush(site),
    'an import': () => importFile(site, file),
  };

  const columns = [
    'during',
    'which took, s',
    'peak MiB',
    'longest, ms',
    'idle, ms',
    'busy, ms',
    'ratio',
  ];
  heading(`The book page’s 99th percentile, ${site.name}`, ...columns);
  await underLoad(site.staff, paths, { seconds: 2 });
  const idle = () => timeDuring(site.staff, paths, () => setTimeout(IDLE_MS));
  let before = await idle();
  for (const [name, work] of Object.entries(works)) {
    site.server.forgetPeak();
    const start = performance.now();
    const busy = await timeDuring(site.staff, paths, work);
    const seconds = (performance.now() - start) / 1000;
    const { peak } = site.server.memory();
    const after = await idle();
    // The quieter side: an import leaves a job running, which would flatter the ratio.
    const usual = Math.min(percentile(before, 0.99), percentile(after, 0.99));
    const slowed = percentile(busy, 0.99);
    row([name, seconds, peak, percentile(busy, 1), usual, slowed, slowed / usual], atMost(5));
    before = after;
  }
}

async function exportAll({ staff, size }: Site): Promise<void> {
  let lines = 0;
  for await (const chunk of (await staff.open('/export?format=csv')).body!) {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  }
  assert(lines > size, 'The export lacks some books');
}

/** A whole class at once, several times over. */
async function rush({ server, members }: Site): Promise<void> {
  for (let i = 0; i < SIGN_INS_EACH; i++) {
    await Promise.all(members.map(({ screenName }) => signIn(server, screenName, PASSWORD)));
  }
}

export async function csvOfNewBooks(count: number): Promise<File> {
  const header = ['title', 'authors', 'publisher', 'year', 'isbn', 'tags', 'description'];
  const rows = [...generateBooks(count, 2)].map((book) => {
    const { title, authors, publisher, year, isbn, tags, description } = book;
    return [title, authors.join('; '), publisher, year, isbn, tags.join('; '), description];
  });
  return new File([await buffer(writeCsv(header, rows))], 'books.csv');
}

async function importFile({ staff, db, size }: Site, file: File): Promise<void> {
  const form = new FormData();
  form.set('file', file);
  const path = (await staff.post('/import', form)).headers.get('location')!;
  await staff.get(path);
  await staff.post(path);
  while (!JSON.parse(await staff.get(`${path}/progress`)).isOver) await setTimeout(250);

  // A few generated books happen to be in the catalogue already.
  const late = db.query
    .selectFrom('books')
    .select('id')
    .where('id', '>', size + 0.9 * IMPORTED);
  assert(await late.limit(1).executeTakeFirst(), 'The import added too few books');
}
