// npm run bench -- search [SIZE…] [--cpu]: indexing against SQLite's FTS5, queries at each size, and
// forgiven searches against exact ones; those by this process's CPU time, with --cpu.
// With DATABASE_URL set, it uses that database, which must be one for nothing else.
import { bookFields, type BookDetails } from '../../src/catalogue/fields/book-fields.js';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { systemClock } from '../../src/base/clock.js';
import { createSearch } from '../../src/catalogue/search/service.js';
import type { Database } from '../../src/platform/db/database.js';
import { migrate } from '../../src/platform/db/migrate.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { createJobs } from '../../src/platform/jobs/runner.js';
import { bookRow } from '../../test/support/search-library.js';
import { generateBooks } from '../catalogue.js';
import type { Known } from '../relevance/searches.js';
import { openComparison } from './forgiving.js';
import { openPeer } from './peer.js';
import { workloads } from './workloads.js';

const BATCH = 1000;
const ROUNDS = 100;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { cpu: { type: 'boolean' } },
});
const given = positionals.map(Number);
const sizes = (given.length > 0 ? given : [10_000, 100_000, 1_000_000]).sort((a, b) => a - b);
const folder = mkdtempSync(join(tmpdir(), 'dustjacket-search-'));
const db = await openDatabase({ url: process.env.DATABASE_URL ?? `sqlite:${folder}/library.db` });
const peer = openPeer(join(folder, 'peer.db'));

try {
  await migrate(db);
  await run(db);
} finally {
  peer.close();
  await db.close();
  rmSync(folder, { recursive: true });
}

async function run(db: Database) {
  if (await db.query.selectFrom('books').select('id').limit(1).executeTakeFirst()) {
    throw new Error('The database has books. Give DATABASE_URL an empty one.');
  }
  const jobs = createJobs({ db, clock: systemClock, timeZone: 'UTC' });
  const search = createSearch(db, { jobs, pace: async ({ usual }) => usual });
  const compare = await openComparison(db, folder, flags.cpu ? cpuTime : () => performance.now());
  const books = generateBooks(Math.max(...sizes), 1);
  const spent = { rows: 0, index: 0, backlog: 0, peer: 0 };
  const loads: Record<string, object> = {};
  const times: Record<string, Record<string, string>> = {};
  let sample: Known[] | undefined;
  let count = 0;

  for (const size of sizes) {
    for (; count < size; count += BATCH) {
      const batch = Array.from({ length: BATCH }, () => ({
        ...bookFields.empty,
        ...(books.next().value as BookDetails),
      }));
      const rows = batch.map(bookRow);
      let ids: number[] = [];
      spent.peer += await timed(async () => peer.add(batch));
      spent.rows += await timed(async () => (ids = await db.insertMany('books', rows)));
      const indexed = batch.map((book, i) => ({ ...book, id: ids[i]! }));
      sample ??= indexed;
      spent.index += await timed(() => search.add(indexed));
    }
    spent.backlog += await timed(() => jobs.runDue());
    loads[size] = {
      'rows, s': (spent.rows / 1000).toFixed(1),
      'index, s': (spent.index / 1000).toFixed(1),
      'then by a job, s': (spent.backlog / 1000).toFixed(1),
      'rows with FTS5, s': (spent.peer / 1000).toFixed(1),
      'index / FTS5': (spent.index / spent.peer).toFixed(1),
    };
    for (const [name, work] of Object.entries(workloads(search, sample!))) {
      const taken = [];
      for (let i = 0; i < ROUNDS; i++) await work(i + ROUNDS);
      for (let i = 0; i < ROUNDS; i++) taken.push(await timed(() => work(i)));
      taken.sort((a, b) => a - b);
      const [median, high] = [0.5, 0.95].map((share) => taken[share * ROUNDS]!.toFixed(2));
      (times[name] ??= {})[size] = `${median} / ${high}`;
    }
    console.log(`Forgiven / exact searches in ${size} books, mean milliseconds`);
    console.table(await compare(sample!));
  }
  console.table(loads);
  console.log('Median / 95th percentile, in milliseconds');
  console.table(times);
}

async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
