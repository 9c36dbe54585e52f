import type { Clock } from '../../base/clock.js';
import type { BookEvents } from '../../catalogue/books/events.js';
import type { Choices } from '../choices.js';
import type { Announce } from './letter.js';
import type { WishStore } from './store.js';
import { WAITING } from './wish.js';

export interface ArrivalNeeds {
  clock: Clock;
  choices: Choices;
  bookEvents: BookEvents;
}

/** A wish comes true when a book gets its ISBN. That costs one query for a whole batch of books. */
export function followArrivals(needs: ArrivalNeeds, store: WishStore, announce: Announce): void {
  const { clock, choices, bookEvents } = needs;

  bookEvents.saved.listen(async ({ books }) => {
    if (!books.some(({ isbn }) => isbn) || !(await choices.get()).takesWishes) return;
    const wanted = await store.waitingIsbns();
    if (wanted.length === 0) return;

    const byIsbn = new Map(books.map((book) => [book.isbn, book]));
    for (const { id, isbn } of wanted) {
      const book = byIsbn.get(isbn);
      const wish = book && (await store.lock(id));
      if (!book || !wish || !WAITING.includes(wish.state)) continue;
      // What staff said while it was on its way is out of date.
      const answered = { state: 'here', answer: null, bookId: book.id } as const;
      const granted = { ...wish, ...answered, answeredAt: clock.now(), version: wish.version + 1 };
      await store.update(granted);
      await announce(granted, book);
    }
  });
}
