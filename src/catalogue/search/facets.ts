import { facetValuesOf } from './entry.js';
import { FACET, FACET_KINDS, type FacetKind } from './fields.js';
import type { ValueRow, ValueStore } from './value-store.js';

export interface ValueCount {
  value: string;
  count: number;
}

export type Facets = Record<FacetKind, ValueCount[]>;

const SHOWN = 8;

export async function facetsOfCatalogue(values: ValueStore): Promise<Facets> {
  const rows = [];
  for (const kind of FACET_KINDS) rows.push(...(await values.commonest(FACET[kind], SHOWN)));
  return byKind(rows);
}

export async function facetsOfEntries(
  values: ValueStore,
  entries: Iterable<string>,
): Promise<Facets> {
  const counts = new Map<string, number>();
  for (const entry of entries) {
    for (const value of facetValuesOf(entry)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  const shown = Object.values(FACET).flatMap((kind) => commonestOfKind(counts, kind));
  const keys = shown.map((value) => value.slice(1));
  const rows = await values.withKeys(Object.values(FACET), keys);
  return byKind(
    rows
      .filter((row) => shown.includes(row.kind + row.value_key))
      .map((row) => ({ ...row, books: counts.get(row.kind + row.value_key) ?? 0 })),
  );
}

function commonestOfKind(counts: Map<string, number>, kind: string): string[] {
  let best: [value: string, count: number][] = [];
  for (const one of counts) {
    if (!one[0].startsWith(kind)) continue;
    const last = best[SHOWN - 1];
    if (!last || byCount(one, last) < 0) best = [...best, one].sort(byCount).slice(0, SHOWN);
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

function byKind(rows: ValueRow[]): Facets {
  rows.sort(commonestFirst);
  const of = (kind: FacetKind) => rows.filter((row) => row.kind === FACET[kind]).map(toValueCount);
  return Object.fromEntries(FACET_KINDS.map((kind) => [kind, of(kind)])) as Facets;
}
