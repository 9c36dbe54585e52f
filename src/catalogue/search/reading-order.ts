import { sortKey } from '../../base/text/sort-key.js';
import { inBatches } from './batches.js';
import type { BookStore, Order, Summary } from './book-store.js';
import { valueKey } from './value-key.js';

const LAST = '\uffff';

/** Series by series, each by number and then by year; then the books of no series, by year. */
export async function inReadingOrder(
  books: BookStore,
  ids: number[],
  order: Order,
): Promise<number[]> {
  const places = [];
  for (const batch of inBatches(ids, 1000)) {
    for (const book of await books.summaries(batch)) places.push(readingPlace(book));
  }
  places.sort(
    (a, b) =>
      compare(a.series, b.series) || compare(a.number, b.number) || a.year - b.year || a.id - b.id,
  );
  if (order === 'desc') places.reverse();
  return places.map((place) => place.id);
}

function readingPlace({ id, series, series_number: number, year }: Summary) {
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
