import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Param } from '../../platform/db/prepare.js';
import type { Day } from '../calendar.js';
import type { Hold } from './hold.js';

export interface HoldStore {
  /** Locks the book's row, which serialises all changes to its loans and holds. */
  lockBook(bookId: number): Promise<boolean>;
  insert(bookId: number, userId: number, now: Instant): Promise<number>;
  setAside(id: number, copyId: number, now: Instant, pickupDay: Day): Promise<void>;
  /** It keeps its place in the queue. */
  backToWaiting(id: number): Promise<void>;
  end(id: number, state: Exclude<Hold['state'], 'open'>, day: Day): Promise<void>;
  /** Says that an ended hold's copy has left the pickup shelf. */
  forgetCopy(copyId: number): Promise<void>;
  moveToBook(fromBookId: number, toBookId: number): Promise<void>;
  makeAnonymous(endedBefore: Day): Promise<void>;
  deleteEnded(before: Day): Promise<void>;

  byId(id: number): Promise<Hold | undefined>;
  // These give open holds, the oldest first.
  all(): Promise<Hold[]>;
  ofBook(bookId: number): Promise<Hold[]>;
  ofUser(userId: number): Promise<Hold[]>;
  /** Those with no copy yet, less those whose account cannot borrow. */
  waitingFor(bookIds: number[]): Promise<Hold[]>;
  /** Past their pickup day, or of a deleted user. */
  lapsed(today: Day): Promise<Hold[]>;
  /** Ended without a loan, and their copy is free: it may still be on the pickup shelf. */
  uncollectedSince(day: Day): Promise<Hold[]>;
}

export function createHoldStore(db: Database): HoldStore {
  const holds = db.query
    .selectFrom('holds')
    .innerJoin('books', 'books.id', 'holds.book_id')
    .leftJoin('users', 'users.id', 'holds.user_id')
    .leftJoin('copies', 'copies.id', 'holds.copy_id')
    .leftJoin('places', 'places.id', 'copies.place_id')
    .select(['holds.id', 'holds.book_id as bookId', 'title', 'user_id as userId', 'holds.state'])
    .select(({ fn }) => fn.coalesce('full_name', 'screen_name').as('name'))
    .select(['group_name as group', 'copy_id as copyId', 'barcode', 'places.name as place'])
    .select('pickup_day as pickupDay')
    .orderBy('holds.id');
  const open = holds.where('holds.state', '=', 'open');
  // Every book's page asks.
  const openOfBook = db.prepare((param: Param<{ bookId: number }>) =>
    open.where('holds.book_id', '=', param('bookId')),
  );
  const update = db.query.updateTable('holds');

  return {
    async lockBook(bookId) {
      const book = db.query.selectFrom('books').select('id').where('id', '=', bookId);
      return (await book.$call(db.locked).execute()).length > 0;
    },

    insert: (bookId, userId, now) =>
      db.insert('holds', { book_id: bookId, user_id: userId, state: 'open', placed_at: now }),

    async setAside(id, copyId, now, pickupDay) {
      const ready = { copy_id: copyId, ready_at: now, pickup_day: pickupDay };
      await update.set(ready).where('id', '=', id).execute();
    },

    async backToWaiting(id) {
      await update
        .set({ state: 'open', copy_id: null, ready_at: null, pickup_day: null, ended_day: null })
        .where('id', '=', id)
        .execute();
    },

    async end(id, state, day) {
      await update.set({ state, ended_day: day }).where('id', '=', id).execute();
    },

    async forgetCopy(copyId) {
      const ended = update.where('copy_id', '=', copyId).where('state', '!=', 'open');
      await ended.set({ copy_id: null }).execute();
    },

    async moveToBook(fromBookId, toBookId) {
      await update.set({ book_id: toBookId }).where('book_id', '=', fromBookId).execute();
    },

    async makeAnonymous(endedBefore) {
      await update.set({ user_id: null }).where('ended_day', '<', endedBefore).execute();
    },

    async deleteEnded(before) {
      await db.query.deleteFrom('holds').where('ended_day', '<', before).execute();
    },

    byId: (id) => holds.where('holds.id', '=', id).executeTakeFirst(),
    all: () => open.where('user_id', 'is not', null).execute(),
    ofBook: (bookId) => openOfBook({ bookId }),
    ofUser: (userId) => open.where('user_id', '=', userId).execute(),

    async waitingFor(bookIds) {
      if (bookIds.length === 0) return [];
      const waiting = open.where('copy_id', 'is', null).where('users.status', '=', 'active');
      return waiting.where('holds.book_id', 'in', bookIds).execute();
    },

    lapsed: (today) =>
      open
        .where((row) =>
          row.or([
            row('user_id', 'is', null),
            row('copy_id', 'is not', null).and('pickup_day', '<', today),
          ]),
        )
        .execute(),

    uncollectedSince: (day) =>
      holds
        .where('holds.state', 'in', ['cancelled', 'expired'])
        .where('ended_day', '>=', day)
        .where('copies.state', '=', 'available')
        .execute(),
  };
}
