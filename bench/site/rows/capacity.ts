import assert from 'node:assert/strict';
import { alternate, median, ratios } from '../../rounds.js';
import { underLoad } from '../drive.js';
import { ENGINES } from '../engines.js';
import type { Plan } from '../plan.js';
import { figure, heading, row } from '../report.js';
import type { Site } from '../site.js';

const LIBRARIANS = 8;
const SECONDS = 1;
const WARM_UP_ROUNDS = 3;

const WORKS: Record<string, (site: Site) => Promise<number>> = {
  'book pages': async ({ staff, sample }) => {
    const paths = sample.books.map(({ path }) => path);
    return (await underLoad(staff, paths, { seconds: SECONDS })).rate;
  },
  'loans and returns': lend,
  'new books': add,
};

/** What one process can do on each engine, which tells when to move to another. It has no target. */
export async function capacity(plan: Plan): Promise<void> {
  const sites: [string, Site][] = [];
  for (const engine of plan.engines) {
    sites.push([ENGINES[engine], await plan.site(plan.sources.small, engine)]);
  }
  const [first, { name }] = sites[0]!;
  heading(`Capacity, ${name}`, 'work', 'engine', 'a second', `against ${first}`);

  for (const [work, measure] of Object.entries(WORKS)) {
    const runs = Object.fromEntries(sites.map(([engine, site]) => [engine, () => measure(site)]));
    await alternate(WARM_UP_ROUNDS, runs);
    const rates = await alternate(plan.rounds, runs);
    for (const [engine, own] of Object.entries(rates)) {
      row([work, engine, figure(median(own)), median(ratios(own, rates[first]!))]);
    }
  }
}

/** How often a second all the librarians together get through a step. */
async function rateOf(step: (librarian: number) => Promise<unknown>) {
  const start = performance.now();
  let steps = 0;
  async function work(librarian: number): Promise<void> {
    for (; performance.now() - start < 1000 * SECONDS; steps++) await step(librarian);
  }
  await Promise.all(Array.from({ length: LIBRARIANS }, (_, i) => work(i)));
  return { steps, rate: (1000 * steps) / (performance.now() - start) };
}

async function lend({ staff, members, sample }: Site): Promise<number> {
  const { rate } = await rateOf(async (i) => {
    const { barcode } = sample.books[i]!;
    await staff.post('/loans', { barcode, screenName: members[i]!.screenName });
    await staff.post('/returns', { barcode });
  });
  return 2 * rate;
}

async function add({ staff, sample, db }: Site): Promise<number> {
  const counted = db.query.selectFrom('books').select(({ fn }) => fn.countAll<number>().as('n'));
  const count = async () => (await counted.executeTakeFirstOrThrow()).n;
  const before = await count();
  let next = 0;
  const { steps, rate } = await rateOf(() => {
    const { title } = sample.books[next++ % sample.books.length]!;
    return staff.post('/books', { title, authors: 'Jane Austen' });
  });
  assert.equal((await count()) - before, steps, 'Some books were not added');
  return rate;
}
