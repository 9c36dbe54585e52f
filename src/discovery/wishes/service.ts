import { hasRole, ownId, requireRole, type Actor } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { Conflict, NotFound, StaleEdit } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import type { Deletion } from '../../catalogue/books/deletion/service.js';
import type { Books } from '../../catalogue/books/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { followArrivals, type ArrivalNeeds } from './arrivals.js';
import { defineAnnouncement, type LetterNeeds } from './letter.js';
import { createWishStore } from './store.js';
import { WAITING, type Answer, type Request, type ShownWish, type Wish } from './wish.js';

const NEWS_DAYS = 14;
const KEPT_DAYS = 180;
const SETTLED_SHOWN = 20;

/** While wishes are turned off, there is no news and no count, and the rest is not found. */
export interface Wishes {
  own(actor: Actor): Promise<ShownWish[]>;
  /** Their own that were answered lately. */
  news(actor: Actor): Promise<ShownWish[]>;
  ask(actor: Actor, request: Request): Promise<void>;
  withdraw(actor: Actor, id: number): Promise<Wish>;

  /** Those that have no answer. None for a reader. */
  countOpen(actor: Actor): Promise<number>;
  all(actor: Actor): Promise<{ waiting: ShownWish[]; settled: ShownWish[] }>;
  get(actor: Actor, id: number): Promise<Wish>;
  answer(actor: Actor, id: number, version: number, answer: Answer): Promise<Wish>;
  requireOn(): Promise<void>;
}

interface Needs extends ArrivalNeeds, LetterNeeds {
  db: Database;
  jobs: Jobs;
  books: Books;
  deletion: Deletion;
}

export function createWishes(needs: Needs): Wishes {
  const { db, clock, jobs, choices, books, deletion } = needs;
  const store = createWishStore(db);
  const isOn = async () => (await choices.get()).takesWishes;
  const announce = defineAnnouncement(needs, store);
  followArrivals(needs, store, announce);
  jobs.schedule('wishes.prune', { dailyAt: '01:40' }, () =>
    store.deleteSettledBefore(clock.now() - KEPT_DAYS * DAY),
  );

  async function requireOn(): Promise<void> {
    if (!(await isOn())) throw new NotFound('wishes.off');
  }

  async function requireStaff(actor: Actor): Promise<void> {
    requireRole(actor, 'librarian');
    await requireOn();
  }

  async function withBooks(wishes: Wish[]): Promise<ShownWish[]> {
    const found = await books.getMany(wishes.flatMap(({ bookId }) => bookId ?? []));
    const shown: ShownWish[] = [];
    for (const wish of wishes) {
      const book = found.find(({ id }) => id === wish.bookId);
      const isGone = wish.bookId !== null && !book;
      shown.push({ ...wish, book: isGone ? await deletion.successorOf(wish.bookId ?? 0) : book });
    }
    return shown;
  }

  async function requireRoom(userId: number, { title, isbn }: Request): Promise<void> {
    const waiting = (await store.ofUser(userId)).filter(({ state }) => WAITING.includes(state));
    const isSame = (wish: Wish) =>
      isbn && wish.isbn ? wish.isbn === isbn : fold(wish.title) === fold(title);
    if (waiting.some(isSame)) throw new Conflict('wishes.askedAlready');
    const { mostWishes: max } = await choices.get();
    if (waiting.length >= max) throw new Conflict('wishes.tooMany', { max });
  }

  return {
    requireOn,

    async own(actor) {
      await requireOn();
      return withBooks(await store.ofUser(ownId(actor)));
    },

    async news(actor) {
      if (actor.id === null || !(await isOn())) return [];
      const since = clock.now() - NEWS_DAYS * DAY;
      const own = await store.ofUser(actor.id);
      const news = await withBooks(own.filter(({ answeredAt }) => (answeredAt ?? 0) > since));
      return news.filter(({ state, answer, book }) =>
        state === 'here' ? book : state !== 'open' || answer,
      );
    },

    ask: (actor, request) =>
      db.transaction(async () => {
        await requireOn();
        const [book] = request.isbn ? await books.withIsbn(request.isbn) : [];
        if (book) throw new Conflict('wishes.hasIt', { title: book.title }, 'isbn');
        await store.lockUser(ownId(actor));
        await requireRoom(ownId(actor), request);
        await store.insert(ownId(actor), request, clock.now());
      }),

    withdraw: (actor, id) =>
      db.transaction(async () => {
        await requireOn();
        const wish = await store.lock(id);
        if (wish?.userId !== ownId(actor)) throw new NotFound('wishes.notFound');
        await store.delete(id);
        return wish;
      }),

    countOpen: async (actor) =>
      hasRole(actor, 'librarian') && (await isOn()) ? store.countOpen() : 0,

    async all(actor) {
      await requireStaff(actor);
      return {
        waiting: await withBooks(await store.waiting()),
        settled: await withBooks(await store.settled(SETTLED_SHOWN)),
      };
    },

    async get(actor, id) {
      await requireStaff(actor);
      return theOne(await store.byId(id));
    },

    answer: (actor, id, version, answer) =>
      db.transaction(async () => {
        await requireStaff(actor);
        const before = theOne(await store.lock(id));
        if (before.version !== version) throw new StaleEdit();
        const wish = { ...before, ...answer, answeredAt: clock.now(), version: version + 1 };
        await store.update(wish);
        if (wish.bookId === null || wish.bookId === before.bookId) return wish;

        const [book] = await books.getMany([wish.bookId]);
        if (!book) throw new Conflict('wishes.answer.bookGone', {}, 'outcome');
        await announce(wish, book);
        return wish;
      }),
  };
}

function theOne(wish: Wish | undefined): Wish {
  if (!wish) throw new NotFound('wishes.notFound');
  return wish;
}
