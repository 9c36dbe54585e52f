import type { BookWithCopies } from '../../catalogue/books/book.js';
import { availabilityOf, type Availability } from '../../catalogue/copies/availability.js';
import { COPY_STATES, type Copy } from '../../catalogue/copies/copy.js';

/** Whether a book can be had, and where a reader goes for it. */
export interface Whereabouts {
  availability: Availability;
  shelves: { place: string; callNumber: string | null }[];
  /** Set if there are too many copies to list: those alike, counted. */
  groups: CopyGroup[] | undefined;
}

type CopyGroup = Pick<Copy, 'place' | 'state' | 'callNumber'> & { count: number };

/** The list of copies has any more. */
const MOST_SHELVES = 3;
const MOST_LISTED = 5;

export function whereaboutsOf(book: BookWithCopies): Whereabouts {
  const availability = availabilityOf(book.copies);
  const shelves: Whereabouts['shelves'] = [];
  for (const { state, place, callNumber: own } of book.copies) {
    if (state !== availability.state || !availability.places.includes(place)) continue;
    const callNumber = own ?? book.callNumber;
    const isKnown = shelves.some((one) => one.place === place && one.callNumber === callNumber);
    if (!isKnown && shelves.length < MOST_SHELVES) shelves.push({ place, callNumber });
  }
  const groups = book.copies.length > MOST_LISTED ? groupsOf(book.copies) : undefined;
  return { availability, shelves, groups };
}

function groupsOf(copies: Copy[]): CopyGroup[] {
  const groups = new Map<string, CopyGroup>();
  for (const { place, state, callNumber } of copies) {
    const key = `${place}\n${state}`;
    const group = groups.get(key) ?? { place, state, callNumber, count: 0 };
    // Each of a class set may have its own, such as "823 DAH c.7".
    if (group.callNumber !== callNumber) group.callNumber = null;
    group.count += 1;
    groups.set(key, group);
  }
  const rank = ({ state }: CopyGroup) => COPY_STATES.indexOf(state);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b));
}
