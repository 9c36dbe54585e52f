import { respell, type Alphabet } from '../../base/text/alphabets.js';
import { browse, type BrowsePage, type BrowseWindow } from './browse.js';
import { rowsOf, type Tally, uncounted } from './facets.js';
import { FACET, type FacetKind, isNameKind } from './fields.js';
import { besideAmong, namesBeside, type Beside } from './name-order.js';
import { refiledKey, usualFiling } from './value-key.js';
import type { ValueRow, ValueStore } from './value-store.js';

/** More than there are years. */
const MOST_VALUES = 20_000;

interface Request {
  kind: FacetKind;
  alphabet: Alphabet;
  window: BrowseWindow;
  /** None for the whole catalogue. */
  found: Tally | undefined;
}

/** A page of a filter's values. Those of too many matches are the catalogue's, without counts. */
export async function allValues(values: ValueStore, request: Request): Promise<BrowsePage> {
  const { alphabet, window, found } = request;
  const page = await browse(await inOrder(values, request), alphabet, window);
  return !found || found.isWhole ? page : { ...page, entries: page.entries.map(uncounted) };
}

async function inOrder(values: ValueStore, { kind, alphabet, found }: Request): Promise<Beside> {
  let rows: ValueRow[];
  if (found?.isWhole) {
    const ofKind = [...found.counts.keys()].filter((value) => value.startsWith(FACET[kind]));
    rows = await rowsOf(values, ofKind, found.counts);
  } else if (isNameKind(kind)) return namesBeside(values, kind);
  else rows = await values.commonest(FACET[kind], MOST_VALUES);

  function keyOf({ value, value_key }: ValueRow): string {
    // The years before the common era come first, and the earliest of them first.
    if (kind === 'year' && Number(value) < 0) return `=00${20_000 + Number(value)}`;
    return refiledKey(value_key, respell(usualFiling(kind, value), alphabet));
  }
  return besideAmong(rows.map((row) => ({ ...row, value_key: keyOf(row) })));
}
