import type { Clock } from '../../base/clock.js';
import { paths } from '../../base/paths/index.js';
import type { Site } from '../../base/site.js';
import type { Book } from '../../catalogue/books/book.js';
import type { BookEvents } from '../../catalogue/books/events.js';
import type { Users } from '../../people/users/service.js';
import type { Mail } from '../../platform/mail/service.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { Choices } from '../choices.js';
import type { WishStore } from './store.js';
import { WAITING, type Wish } from './wish.js';

export interface ArrivalNeeds {
  clock: Clock;
  site: Site;
  mail: Mail;
  preferences: Preferences;
  choices: Choices;
  users: Users;
  bookEvents: BookEvents;
}

/** Mails whoever wished for it, if they can be reached. */
export async function announce(needs: ArrivalNeeds, wish: Wish, book: Book): Promise<void> {
  const { site, mail, preferences, users } = needs;
  const user = mail.isAvailable ? await users.byId(wish.userId) : undefined;
  if (!user?.email || user.status !== 'active') return;

  const { t } = await preferences.wording(user.language);
  const { name: library } = await preferences.get();
  const paragraphs = [
    t('wishes.mail.text', { name: wish.name, wish: wish.title, title: book.title }),
    wish.answer,
    site.absoluteUrl(paths.book(book)),
    library,
  ];
  await mail.send({
    to: user.email,
    subject: t('wishes.mail.subject', { library, title: book.title }),
    text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
  });
}

/** A wish comes true when a book gets its ISBN. That costs one query for a whole batch of books. */
export function followArrivals(needs: ArrivalNeeds, store: WishStore): void {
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
      await announce(needs, granted, book);
    }
  });
}
