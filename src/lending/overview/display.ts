import type { Hold } from '../holds/hold.js';
import { HOLD_LISTS, type HoldList, type HoldLists } from './hold-lists.js';

export interface HoldSection {
  kind: HoldList;
  holds: Hold[];
  /** Of the whole list. */
  count: number;
}

/** The lists that are not empty. */
export function holdSections(lists: HoldLists): HoldSection[] {
  const toFetch = lists.toFetch.map(({ copy, ...hold }) => ({
    ...hold,
    barcode: copy.barcode,
    place: copy.place,
  }));
  const shown = { ...lists, toFetch };
  return HOLD_LISTS.map((kind) => ({ kind, holds: shown[kind], count: lists.counts[kind] })).filter(
    ({ holds }) => holds.length > 0,
  );
}
