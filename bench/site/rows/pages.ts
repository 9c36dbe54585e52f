import { checkBook, checkList, SORT_COLUMNS } from '../answers.js';
import type { Client } from '../client.js';
import { startLimit } from '../limit/start.js';
import { PEER_LIST, startPeer } from '../peer/start.js';
import type { Plan } from '../plan.js';
import { race, raceHeading } from '../race.js';
import { atLeast } from '../report.js';
import type { Site } from '../site.js';
import { firstPages, SORTS } from './first-pages.js';

const BOOKS_CHECKED = 25;

type Rivals = Record<'peer' | 'limit', Client>;
type Paths = Record<'ours' | 'peer' | 'limit', string[]>;

export async function pages(plan: Plan): Promise<void> {
  const site = await plan.site(plan.sources.small);
  const rivals = { peer: await startPeer(site), limit: await startLimit(site) };
  raceHeading(`Pages, ${site.name}`);
  try {
    await compare('list page', await listPaths(site, rivals));
    await compare('book page', await bookPaths(site, rivals));
  } finally {
    await Promise.all([rivals.peer.server.stop(), rivals.limit.server.stop()]);
  }

  async function compare(work: string, paths: Paths) {
    const print = await race(plan.rounds, {
      peer: { client: rivals.peer, paths: paths.peer },
      staff: { client: site.staff, paths: paths.ours },
      limit: { client: rivals.limit, paths: paths.limit },
      visitor: { client: site.visitor, paths: paths.ours },
      'staff, compressed': { client: site.staff.compressed(), paths: paths.ours },
    });
    print(work, 'staff', 'peer', atLeast(30));
    print(work, 'staff', 'limit');
    print(work, 'visitor', 'peer');
    print(work, 'visitor', 'limit');
    print(work, 'staff, compressed', 'peer');
  }
}

/** The first pages in each sort. All three servers must show the same books on each. */
async function listPaths(site: Site, { peer, limit }: Rivals): Promise<Paths> {
  const paths: Paths = { ours: [], peer: [], limit: [] };
  for (const { sort, number, path, rows } of await firstPages(site)) {
    const from = { column: SORT_COLUMNS[sort], key: `${rows[0]?.key}`, id: `${rows[0]?.id}` };
    paths.ours.push(path);
    paths.peer.push(`${PEER_LIST}?o=${SORTS.indexOf(sort) + 1}&p=${number}`);
    paths.limit.push(`/books?${new URLSearchParams(from)}`);

    await checkList(peer, paths.peer.at(-1)!, rows);
    await checkList(limit, paths.limit.at(-1)!, rows);
    await checkList(site.visitor, path, rows);
  }
  return paths;
}

async function bookPaths(
  { sample, staff, visitor }: Site,
  { peer, limit }: Rivals,
): Promise<Paths> {
  const ours = sample.books.map(({ path }) => path);
  const theirs = sample.books.map(({ id }) => `${PEER_LIST}${id}/change/`);
  for (const [i, { path, title }] of sample.books.slice(0, BOOKS_CHECKED).entries()) {
    for (const client of [staff, visitor, limit]) await checkBook(client, path, title);
    await checkBook(peer, theirs[i]!, title);
  }
  return { ours, peer: theirs, limit: ours };
}
