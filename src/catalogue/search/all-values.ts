import { respell, type Alphabet } from '../../base/text/alphabets.js';
import type { OwnField } from '../own-fields/field.js';
import { browse, type BrowsePage, type BrowseWindow } from './browse.js';
import { commonestFirst, rowsOf, type Tally, uncounted } from './facets.js';
import { FACET, type FacetKind, isNameKind } from './fields.js';
import { besideAmong, namesBeside, type Beside } from './name-order.js';
import { ownValues, rankIn } from './own-filters.js';
import { refiledKey, usualFiling } from './value-key.js';
import type { ValueRow, ValueStore } from './value-store.js';

/** More than there are years. Of an own field's values, the rarest past these are left out. */
const MOST_VALUES = 20_000;

interface Request {
  kind: FacetKind | OwnField;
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
  const counted = found?.isWhole ? found : undefined;
  if (typeof kind !== 'string') {
    const rows = await ownValues(values, kind, counted, MOST_VALUES);
    const rank = rankIn(kind);
    return rank ? byRank(rows, rank) : byWords(rows, (value) => respell(value, alphabet));
  }
  if (!counted && isNameKind(kind)) return namesBeside(values, kind);

  const ofKind = [...(counted?.counts.keys() ?? [])].filter((value) =>
    value.startsWith(FACET[kind]),
  );
  const rows = counted
    ? await rowsOf(values, ofKind, counted.counts)
    : await values.commonest(FACET[kind], MOST_VALUES);
  if (kind === 'year') return byRank(rows, Number);
  return byWords(rows, (value) => respell(usualFiling(kind, value), alphabet));
}

function byWords(rows: ValueRow[], filing: (value: string) => string): Beside {
  return besideAmong(
    rows.map((row) => ({ ...row, value_key: refiledKey(row.value_key, filing(row.value)) })),
  );
}

function byRank(rows: ValueRow[], rank: (value: string) => number): Beside {
  const sorted = rows.toSorted((a, b) => rank(a.value) - rank(b.value) || commonestFirst(a, b));
  return besideAmong(sorted.map((row, i) => ({ ...row, value_key: `=${MOST_VALUES + i}` })));
}
