import { PAGE_SIZE } from '../../../src/base/paging.js';
import { checkList, inOrder, nextLinkIn, type Order, type Sort, SORT_COLUMNS } from '../answers.js';
import type { Site } from '../site.js';

export const MOVES = ['first page', 'next page', 'last page', 'jump'] as const;
export type Move = (typeof MOVES)[number];

const LETTERS = ['c', 'h', 'm', 's'];
const YEARS = [1950, 1990, 2005, 2015];

/** Checked addresses for each way to move through one sort, in both its orders. */
export async function listPaths(site: Site, sort: Sort): Promise<Record<Move, string[]>> {
  const paths = { 'first page': [], 'next page': [], 'last page': [], jump: [] } as Record<
    Move,
    string[]
  >;
  for (const order of ['asc', 'desc'] as Order[]) {
    const start = `/books?sort=${sort}&order=${order}`;
    const sorted = inOrder(site, sort, order).limit(2 * PAGE_SIZE);

    async function addWithNext(move: Move, path: string, select: typeof sorted) {
      const rows = await select.execute();
      const next = nextLinkIn(await checkList(site.staff, path, rows.slice(0, PAGE_SIZE)));
      await checkList(site.staff, next, rows.slice(PAGE_SIZE));
      paths[move].push(path);
      paths['next page'].push(next);
    }

    await addWithNext('first page', start, sorted);
    for (const from of sort === 'added' ? [] : sort === 'year' ? YEARS : LETTERS) {
      const column = SORT_COLUMNS[sort];
      const select =
        order === 'asc'
          ? sorted.where(column, '>=', from)
          : sorted.where(column, '<', following(from));
      await addWithNext('jump', `${start}&from=${from}`, select);
    }

    const backwards = inOrder(site, sort, order === 'asc' ? 'desc' : 'asc');
    const last = await backwards.limit(site.size % PAGE_SIZE || PAGE_SIZE).execute();
    await checkList(site.staff, `${start}&before=end`, last.reverse());
    paths['last page'].push(`${start}&before=end`);
  }
  return paths;
}

function following(from: string | number): string | number {
  return typeof from === 'number' ? from + 1 : String.fromCharCode(from.charCodeAt(0) + 1);
}
