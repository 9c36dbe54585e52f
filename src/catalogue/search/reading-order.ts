import { inBatches } from '../../base/batches.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { CatalogueStore, SortOrder, BookSummary } from './catalogue-store.js';
import { valueKey } from './value-key.js';

const LAST = '\uffff';

/** Series by series, each by number and then by year; then the books of no series, by year. */
export async function inReadingOrder(
  books: CatalogueStore,
  ids: number[],
  order: SortOrder,
): Promise<number[]> {
  const keys = [];
  for (const batch of inBatches(ids, 1000)) {
    for (const book of await books.summaries(batch)) keys.push(readingKey(book));
  }
  keys.sort(
    (a, b) =>
      compare(a.series, b.series) || compare(a.number, b.number) || a.year - b.year || a.id - b.id,
  );
  if (order === 'desc') keys.reverse();
  return keys.map((key) => key.id);
}

function readingKey({ id, series, series_number: number, year }: BookSummary) {
  return {
    id,
    series: series ? valueKey('series', series) : LAST,
    number: series && number ? numberKey(number) : LAST,
    year: year ?? Number.MAX_SAFE_INTEGER,
  };
}

/** 2, 2.25, 2.5, the omnibus 2-4, and 10. */
function numberKey(number: string): string {
  const [, whole = number, fraction = ''] = /^(\d+)[.,](\d+)$/.exec(number) ?? [];
  return fraction ? `${sortKey(whole)}\t${fraction}` : sortKey(whole);
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
