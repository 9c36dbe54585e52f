// npm run bench -- relevance --file FILE [--engines sqlite,mariadb,postgres] [--seed N] [--each N]
// [--misses]: how often a search, typed as people type, has its book among the first five.
// With DATABASE_URL set, and no --engines, it uses that database, which must be one for nothing else.
import { parseArgs } from 'node:util';
import { upgradeDatabase } from '../../src/admin/backup/upgrade.js';
import { createServices, type Services } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { systemClock as clock } from '../../src/base/clock.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { type Engine, ENGINES, scratch, startInstance } from '../site/engines.js';
import { openPeer, SETTINGS } from './peer.js';
import { KINDS, type Known, makeSearches, type Sought } from './searches.js';

const FIRST = 5;

const { values: flags } = parseArgs({
  options: {
    file: { type: 'string' },
    engines: { type: 'string' },
    seed: { type: 'string', default: '2' },
    each: { type: 'string', default: '300' },
    misses: { type: 'boolean' },
  },
});
const { file } = flags;
const engines = (flags.engines ?? 'sqlite').split(',') as Engine[];
if (!file) throw new Error('Name a catalogue with --file: any that Dustjacket imports.');
if (!engines.every((engine) => engine in ENGINES))
  throw new Error(`--engines takes ${Object.keys(ENGINES).join()}.`);
if (!/^\d+ [1-9]\d*$/.test(`${flags.seed} ${flags.each}`))
  throw new Error('--seed and --each take whole numbers.');

let books: Known[] = [];
let searches: Sought[] = [];
/** By contender, the first ids of each search. */
const answers: Record<string, number[][]> = {};

const { DATABASE_URL } = process.env;
if (DATABASE_URL && !flags.engines) await ask('Dustjacket', { DATA_DIR: scratch(), DATABASE_URL });
else {
  for (const engine of engines) {
    const instance = await startInstance(engine);
    await ask(ENGINES[engine], instance.home).finally(() => instance.stop());
  }
}
const ours = Object.values(answers);
const peer = openPeer(books);
const tried = Object.entries(SETTINGS).map(([name, options]) => ({
  name,
  found: searches.map(({ text }) => peer(text, options).slice(0, FIRST)),
}));
const [best] = tried.sort((a, b) => share(b.found) - share(a.found));
answers.MiniSearch = best!.found;

console.log(
  `${searches.length} searches in ${books.length} books, seed ${flags.seed}: found in the first ${FIRST}, in %`,
);
console.table(
  Object.fromEntries([...KINDS, undefined].map((kind) => [kind ?? 'all', rowOf(kind)])),
);
console.log(`MiniSearch: the best of ${tried.length} settings, ${best!.name}.`);
if (ours.length > 1) {
  const differing = searches.filter((_, i) => ours.some((one) => `${one[i]}` !== `${ours[0]![i]}`));
  console.log(`The engines differ on ${differing.length} searches.`);
}
if (flags.misses) {
  const titleOf = new Map(books.map(({ id, title }) => [id, title]));
  for (const [i, { kind, text, book }] of searches.entries()) {
    const ids = ours[0]![i]!;
    if (!ids.includes(book.id))
      console.log(
        `${kind}: ${text} | meant ${book.title} | first ${titleOf.get(ids[0]!) ?? 'none'}`,
      );
  }
}

async function ask(name: string, home: { DATA_DIR: string; DATABASE_URL: string }) {
  const settings = readSettings({ ...home });
  const db = await openDatabase({ url: settings.DATABASE_URL });
  try {
    const foundations = { settings, db, clock, log: createLog('warn') };
    await upgradeDatabase({ ...foundations, dataDir: settings.DATA_DIR });
    const services = createServices(foundations);
    books = await load(services);
    searches = makeSearches(books, Number(flags.each), Number(flags.seed));
    answers[name] = [];
    for (const { text } of searches) {
      // As a visitor, on the page.
      const { entries } = await services.catalogue.bookList.page({ q: text, near: true, page: 1 });
      answers[name].push(entries.slice(0, FIRST).map(({ id }) => id));
    }
  } finally {
    await db.close();
  }
}

async function load({ catalogue, exchange: { imports }, platform }: Services): Promise<Known[]> {
  if ((await catalogue.books.count()) > 0)
    throw new Error('The database has books. Give DATABASE_URL an empty one.');
  const opened = await imports.open(file!, {});
  await imports.run(OPERATOR, (await imports.create(OPERATOR, opened, { name: file! })).id, opened);
  await platform.jobs.runDue();
  const loaded = [];
  for await (const batch of catalogue.books.all()) loaded.push(...batch);
  if (loaded.length === 0) throw new Error(`${file} has no books.`);
  return loaded;
}

function share(found: number[][], kind?: string): number {
  const hits = searches.flatMap((one, i) =>
    kind && one.kind !== kind ? [] : found[i]!.includes(one.book.id),
  );
  return (100 * hits.filter(Boolean).length) / hits.length;
}

function rowOf(kind: string | undefined) {
  const count = searches.filter((one) => !kind || one.kind === kind).length;
  const shares = Object.entries(answers).map(([name, found]) => [
    name,
    Number(share(found, kind).toFixed(1)),
  ]);
  return { searches: count, ...(count > 0 && Object.fromEntries(shares)) };
}
