// Which books stand on the shelves that fill themselves.
import { DAY, MINUTE, type Instant } from '../../base/clock.js';
import { SHELF_LENGTH } from './shelf.js';
import type { Arrival } from './store.js';

const NEW_FOR = 180 * DAY;
/** An import of more than this is a catalogue moving in, not a delivery. */
const LARGEST_DELIVERY = 100;
/** Imported books that follow each other this closely came in one file. */
const SAME_IMPORT = MINUTE;
/** One loan would tell what one person has read. */
const FEWEST_LOANS = 2;

/** Of the latest books, the newest first. */
export function newArrivals(latest: Arrival[], now: Instant): number[] {
  const imports: Arrival[][] = [];
  for (const book of latest.filter(({ isImported }) => isImported)) {
    const later = imports.at(-1)?.at(-1);
    if (later && later.addedAt - book.addedAt <= SAME_IMPORT) imports.at(-1)?.push(book);
    else imports.push([book]);
  }
  // One that reaches the end began the catalogue, or goes on beyond what was read.
  const isBulk = (books: Arrival[]) =>
    books.length > LARGEST_DELIVERY || books.at(-1) === latest.at(-1);
  const inBulk = new Set(imports.filter(isBulk).flat());
  return latest
    .filter((book) => !inBulk.has(book) && book.addedAt > now - NEW_FOR)
    .slice(0, SHELF_LENGTH)
    .map(({ id }) => id);
}

/** Of the book of each loan, the latest first. Of two with as many loans, the later one leads. */
export function mostBorrowed(lent: (number | null)[]): number[] {
  const counts = new Map<number, number>();
  for (const id of lent) if (id !== null) counts.set(id, (counts.get(id) ?? 0) + 1);
  return [...counts]
    .filter(([, loans]) => loans >= FEWEST_LOANS)
    .sort(([, one], [, other]) => other - one)
    .slice(0, SHELF_LENGTH)
    .map(([id]) => id);
}

/** Ids spread over the whole range, and others each day. Steps of the golden ratio never bunch. */
export function spreadIds(first: number, last: number, day: number, count: number): number[] {
  const GOLDEN = (Math.sqrt(5) - 1) / 2;
  const at = (i: number) => ((day * count + i) * GOLDEN) % 1;
  const ids = Array.from(
    { length: count },
    (_, i) => first + Math.floor(at(i) * (last - first + 1)),
  );
  return [...new Set(ids)];
}
