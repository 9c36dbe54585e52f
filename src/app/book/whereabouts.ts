import type { BookWithCopies } from '../../catalogue/books/book.js';
import { availabilityOf, type Availability } from '../../catalogue/copies/availability.js';

/** Whether a book can be had, and where a reader goes for it. */
export interface Whereabouts {
  availability: Availability;
  shelves: { place: string; callNumber: string | null }[];
}

/** The list of copies has any more. */
const MOST_SHELVES = 3;

export function whereaboutsOf(book: BookWithCopies): Whereabouts {
  const availability = availabilityOf(book.copies);
  const shelves: Whereabouts['shelves'] = [];
  for (const { state, place, callNumber: own } of book.copies) {
    if (state !== availability.state || !availability.places.includes(place)) continue;
    const callNumber = own ?? book.callNumber;
    const isKnown = shelves.some((one) => one.place === place && one.callNumber === callNumber);
    if (!isKnown && shelves.length < MOST_SHELVES) shelves.push({ place, callNumber });
  }
  return { availability, shelves };
}
