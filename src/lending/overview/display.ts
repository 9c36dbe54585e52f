import type { Hold } from '../holds/hold.js';
import type { HoldLists } from './hold-lists.js';

export interface HoldSection {
  kind: keyof HoldLists;
  holds: Hold[];
}

/** The lists that are not empty, with those that give the librarian work first. */
export function holdSections({ toFetch, toPutBack, ready, waiting }: HoldLists): HoldSection[] {
  const withCopies = toFetch.map(({ copy, ...hold }) => ({
    ...hold,
    barcode: copy.barcode,
    place: copy.place,
  }));
  const sections: HoldSection[] = [
    { kind: 'toFetch', holds: withCopies },
    { kind: 'toPutBack', holds: toPutBack },
    { kind: 'ready', holds: ready },
    { kind: 'waiting', holds: waiting },
  ];
  return sections.filter(({ holds }) => holds.length > 0);
}
