import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import { WAITING, type Request, type Wish, type WishState } from './wish.js';

/** The wishes of someone who is deleted are passed over. */
export interface WishStore {
  /** The oldest first. */
  waiting(): Promise<Wish[]>;
  /** Those that are declined or here, the latest answer first. */
  settled(limit: number): Promise<Wish[]>;
  countOpen(): Promise<number>;
  waitingIsbns(): Promise<{ id: number; isbn: string | null }[]>;
  /** The newest first. */
  ofUser(userId: number): Promise<Wish[]>;
  byId(id: number): Promise<Wish | undefined>;
  lock(id: number): Promise<Wish | undefined>;
  /** So that two wishes at once cannot both pass the limit. */
  lockUser(userId: number): Promise<void>;
  insert(userId: number, request: Request, now: Instant): Promise<number>;
  update(wish: Wish): Promise<void>;
  delete(id: number): Promise<void>;
  deleteSettledBefore(instant: Instant): Promise<void>;
}

const SETTLED: WishState[] = ['declined', 'here'];

export function createWishStore(db: Database): WishStore {
  const rows = db.query.selectFrom('wishes').where('user_id', 'is not', null);
  const wishes = rows
    .innerJoin('users', 'users.id', 'wishes.user_id')
    .select(['wishes.id', 'wishes.version', 'users.id as userId', 'title', 'isbn', 'wishes.note'])
    .select(['state', 'answer', 'book_id as bookId'])
    .select(['asked_at as askedAt', 'answered_at as answeredAt'])
    .select(({ fn }) => fn.coalesce('full_name', 'screen_name').as('name'));
  const byId = (id: number) => wishes.where('wishes.id', '=', id).executeTakeFirst();

  return {
    byId,
    waiting: () => wishes.where('state', 'in', WAITING).orderBy('wishes.id').execute(),
    waitingIsbns: () =>
      rows
        .select(['id', 'isbn'])
        .where('state', 'in', WAITING)
        .where('isbn', 'is not', null)
        .orderBy('id')
        .execute(),
    ofUser: (userId) => wishes.where('user_id', '=', userId).orderBy('wishes.id', 'desc').execute(),

    settled: (limit) =>
      wishes
        .where('state', 'in', SETTLED)
        .orderBy('answered_at', 'desc')
        .orderBy('wishes.id', 'desc')
        .limit(limit)
        .execute(),

    async countOpen() {
      const count = rows.select(({ fn }) => fn.countAll().as('n')).where('state', '=', 'open');
      return Number((await count.executeTakeFirstOrThrow()).n);
    },

    async lock(id) {
      await rows.select('id').where('id', '=', id).$call(db.locked).execute();
      return byId(id);
    },

    async lockUser(id) {
      await db.query
        .selectFrom('users')
        .select('id')
        .where('id', '=', id)
        .$call(db.locked)
        .execute();
    },

    insert: (user_id, { title, isbn, note }, asked_at) =>
      db.insert('wishes', { user_id, title, isbn, note, asked_at, state: 'open', version: 1 }),

    async update({ id, version, state, answer, bookId, answeredAt }) {
      const columns = { version, state, answer, book_id: bookId, answered_at: answeredAt };
      await db.query.updateTable('wishes').set(columns).where('id', '=', id).execute();
    },

    async delete(id) {
      await db.query.deleteFrom('wishes').where('id', '=', id).execute();
    },

    async deleteSettledBefore(instant) {
      const settled = db.query.deleteFrom('wishes').where('state', 'in', SETTLED);
      await settled.where('answered_at', '<', instant).execute();
    },
  };
}
