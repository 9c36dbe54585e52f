import { inBatches } from '../../base/batches.js';
import { facetValuesOf } from './entry.js';
import { FACET, FACET_KINDS, type FacetKind } from './fields.js';
import { withKind } from './plain-books.js';
import type { TermStore } from './term-store.js';
import type { ValueRow, ValueStore } from './value-store.js';

export interface ValueCount {
  value: string;
  /** Null where there are too many matches to count. */
  count: number | null;
}

export type Facets = Record<FacetKind, ValueCount[]> & Record<`field:${string}`, ValueCount[]>;

/** The values of some matches, each as its facet's letter and its key, with its number of books. */
export interface Tally {
  counts: Map<string, number>;
  /** False if it stopped before the last match. */
  isWhole: boolean;
}

const KEYS_AT_ONCE = 500;

export async function tally(terms: TermStore, matches: number[], most: number): Promise<Tally> {
  const counts = new Map<string, number>();
  for (const batch of inBatches(matches.slice(0, most), 1000)) {
    for (const entry of (await terms.entries(batch)).values()) {
      for (const value of withKind(facetValuesOf(entry))) {
        counts.set(value, (counts.get(value) ?? 0) + 1);
      }
    }
  }
  return { counts, isWhole: matches.length <= most };
}

export async function facetsOfCatalogue(values: ValueStore, limit: number): Promise<Facets> {
  const rows = [];
  for (const kind of FACET_KINDS) rows.push(...(await values.commonest(FACET[kind], limit)));
  return byKind(rows, true);
}

export async function facetsOfTally(
  values: ValueStore,
  found: Tally,
  limit: number,
): Promise<Facets> {
  const { counts, isWhole } = found;
  const shown = Object.values(FACET).flatMap((kind) => commonestOfKind(counts, kind, limit));
  return byKind(await rowsOf(values, shown, counts), isWhole);
}

/** The stored rows of some of a tally's values, with its counts. */
export async function rowsOf(
  values: ValueStore,
  chosen: string[],
  counts: Tally['counts'],
): Promise<ValueRow[]> {
  const rows = [];
  for (const batch of inBatches(chosen, KEYS_AT_ONCE)) {
    const kinds = [...new Set(batch.map((value) => value.charAt(0)))];
    const found = await values.withKeys(
      kinds,
      batch.map((value) => value.slice(1)),
    );
    rows.push(...found.filter((row) => batch.includes(row.kind + row.value_key)));
  }
  return rows.map((row) => ({ ...row, books: counts.get(row.kind + row.value_key) ?? 0 }));
}

function commonestOfKind(counts: Tally['counts'], kind: string, limit: number): string[] {
  let best: [value: string, count: number][] = [];
  for (const one of counts) {
    if (!one[0].startsWith(kind)) continue;
    const last = best[limit - 1];
    if (!last || byCount(one, last) < 0) best = [...best, one].sort(byCount).slice(0, limit);
  }
  return best.map(([value]) => value);
}

function byCount(a: [string, number], b: [string, number]): number {
  return b[1] - a[1] || (a[0] < b[0] ? -1 : 1);
}

export function toValueCount(row: ValueRow): ValueCount {
  return { value: row.value, count: row.books };
}

export function commonestFirst(a: ValueRow, b: ValueRow): number {
  return b.books - a.books || (a.value_key < b.value_key ? -1 : 1);
}

export function uncounted({ value }: ValueCount): ValueCount {
  return { value, count: null };
}

function byKind(rows: ValueRow[], isCounted: boolean): Facets {
  rows.sort(commonestFirst);
  function of(kind: FacetKind): ValueCount[] {
    const values = rows.filter((row) => row.kind === FACET[kind]).map(toValueCount);
    return isCounted ? values : values.map(uncounted);
  }
  return Object.fromEntries(FACET_KINDS.map((kind) => [kind, of(kind)])) as Facets;
}
