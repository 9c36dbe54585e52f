// This checkout against an earlier release, on the same catalogue and addresses.
import { checkBook, checkList, checkSearch, searchPath } from '../answers.js';
import type { Source } from '../cache.js';
import type { Client } from '../client.js';
import type { Plan } from '../plan.js';
import { race, raceHeading } from '../race.js';
import { prepareRelease } from '../release/export.js';
import { startRelease } from '../release/start.js';
import { atLeast } from '../report.js';
import type { SearchKind } from '../sample.js';
import { type Site, startSite } from '../site.js';
import { firstPages } from './first-pages.js';

const TARGET = atLeast(0.8);
const BOOKS_CHECKED = 25;

/** Gives the addresses to load, once both servers have answered them correctly. */
type Work = (site: Site, theirs: Client) => Promise<string[]>;

const listPages: Work = async (site, theirs) => {
  const pages = await firstPages(site);
  for (const { path, rows } of pages) await checkList(theirs, path, rows);
  return pages.map(({ path }) => path);
};

const bookPages: Work = async ({ sample, staff }, theirs) => {
  for (const { path, title } of sample.books.slice(0, BOOKS_CHECKED)) {
    for (const client of [staff, theirs]) await checkBook(client, path, title);
  }
  return sample.books.map(({ path }) => path);
};

function searchesFor(kind: SearchKind): Work {
  return async (site, theirs) => {
    const texts = site.sample.searches[kind];
    for (const text of texts) {
      for (const client of [site.staff, theirs])
        await checkSearch(site, client, searchPath(text), text);
    }
    return texts.map(searchPath);
  };
}

async function compare(plan: Plan, source: Source, works: Record<string, Work>): Promise<void> {
  const earlier = prepareRelease(plan.cache, plan.against, source);
  const site = await startSite(earlier.catalogues, 'sqlite', source);
  const theirs = await startRelease(earlier, source);
  raceHeading(`Against release ${plan.against}, ${site.name}`);
  try {
    for (const [name, checkedPaths] of Object.entries(works)) {
      const paths = await checkedPaths(site, theirs.staff);
      const print = await race(plan.rounds, {
        staff: { client: site.staff, paths },
        release: { client: theirs.staff, paths },
      });
      print(name, 'staff', 'release', TARGET);
    }
  } finally {
    await Promise.all([site.stop(), theirs.stop()]);
  }
}

export async function release(plan: Plan): Promise<void> {
  await compare(plan, plan.sources.small, { 'list page': listPages, 'book page': bookPages });
  await compare(plan, plan.sources.medium, {
    'rare words': searchesFor('rare words'),
    'common words': searchesFor('common words'),
  });
}
