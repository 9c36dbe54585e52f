import { jumpTo } from './cursor.js';
import { searchOf, type ListQuery } from './schema.js';
import type { ListStore } from './store.js';

const AT_A = { sort: 'title', order: 'asc', from: 'A' } as const;
/** So few titles that begin with a digit do not fill a row of covers. */
const MOST_BEFORE = 4;

/** Whether someone has only opened the list, and asked for no books, order or page. */
function isBare(query: ListQuery): boolean {
  const { sort, order, page, from, after, before, view } = query;
  const asked = sort ?? order ?? page ?? from ?? after ?? before;
  return !asked && view !== 'table' && !searchOf(query);
}

/** The jump to A, for a list that would open with a run of "1/4", "10 Days" and "100 Cats". */
export async function jumpPastDigits(
  store: ListStore,
  query: ListQuery,
): Promise<ListQuery | undefined> {
  if (!isBare(query)) return undefined;
  const early = (await store.read(AT_A, MOST_BEFORE + 1))[MOST_BEFORE];
  const start = jumpTo(AT_A.from, AT_A, 'plain');
  return early && start && early.key < start.key ? { ...query, ...AT_A } : undefined;
}
