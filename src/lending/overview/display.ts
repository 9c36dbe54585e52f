import type { Hold } from '../holds/hold.js';
import type { HoldLists } from './hold-lists.js';

export interface HoldSection {
  kind: keyof HoldLists;
  holds: Hold[];
}

/** The lists that are not empty, with those that give the librarian work first. */
export function holdSections(lists: HoldLists): HoldSection[] {
  const { toFetch, toPutBack, noCopy, ready, waiting } = lists;
  const withCopies = toFetch.map(({ copy, ...hold }) => ({
    ...hold,
    barcode: copy.barcode,
    place: copy.place,
  }));
  const sections: HoldSection[] = [
    { kind: 'toFetch', holds: withCopies },
    { kind: 'toPutBack', holds: toPutBack },
    { kind: 'noCopy', holds: noCopy },
    { kind: 'ready', holds: ready },
    { kind: 'waiting', holds: waiting },
  ];
  return sections.filter(({ holds }) => holds.length > 0);
}
