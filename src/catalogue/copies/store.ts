import type { Instant } from '../../base/clock.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { prepareForIds } from '../../platform/db/for-ids.js';
import type { Copy, CopyState } from './copy.js';

export interface CopyStore {
  insert(copies: Omit<Copy, 'id'>[], now: Instant): Promise<Copy[]>;
  delete(ids: number[]): Promise<void>;
  moveToPlace(bookIds: number[], placeId: number): Promise<void>;
  /** Moves all that one place has. */
  moveAll(fromPlaceId: number, toPlaceId: number): Promise<void>;
  update(copy: Copy): Promise<void>;
  setState(id: number, state: CopyState): Promise<void>;
  lock(id: number): Promise<void>;
  moveToBook(fromBookId: number, toBookId: number): Promise<void>;
  byId(id: number): Promise<Copy | undefined>;
  ofBooks(bookIds: number[]): Promise<Copy[]>;
  withBarcodes(barcodes: string[]): Promise<Copy[]>;
  /** Sets some numbers aside for barcodes, and gives the last of them. */
  reserveNumbers(count: number): Promise<number>;
}

// Each engine limits the values that one statement may carry.
const AT_ONCE = 5000;

export function createCopyStore(db: Database): CopyStore {
  const numbers = counter(db, 'barcodes');
  const copies = db.query
    .selectFrom('copies')
    .innerJoin('places', 'places.id', 'copies.place_id')
    .select(['copies.id', 'book_id as bookId', 'barcode', 'place_id as placeId'])
    .select(['places.name as place', 'state'])
    .orderBy('copies.id');
  const update = db.query.updateTable('copies');

  return {
    async insert(newCopies, now) {
      const rows = newCopies.map(({ bookId, placeId, barcode, state }) => {
        return { book_id: bookId, place_id: placeId, barcode, state, added_at: now };
      });
      const ids = await db.insertMany('copies', rows);
      return newCopies.map((copy, i) => ({ id: ids[i] as number, ...copy }));
    },

    async delete(ids) {
      for (let i = 0; i < ids.length; i += AT_ONCE) {
        await db.query
          .deleteFrom('copies')
          .where('id', 'in', ids.slice(i, i + AT_ONCE))
          .execute();
      }
    },

    async moveToPlace(bookIds, placeId) {
      await update.set({ place_id: placeId }).where('book_id', 'in', bookIds).execute();
    },

    async moveAll(fromPlaceId, toPlaceId) {
      await update.set({ place_id: toPlaceId }).where('place_id', '=', fromPlaceId).execute();
    },

    async update({ id, barcode, placeId, state }) {
      await update.set({ barcode, place_id: placeId, state }).where('id', '=', id).execute();
    },

    async setState(id, state) {
      await update.set({ state }).where('id', '=', id).execute();
    },

    async lock(id) {
      const row = db.query.selectFrom('copies').select('id').where('id', '=', id);
      await row.$call(db.locked).execute();
    },

    async moveToBook(fromBookId, toBookId) {
      await update.set({ book_id: toBookId }).where('book_id', '=', fromBookId).execute();
    },

    byId: (id) => copies.where('copies.id', '=', id).executeTakeFirst(),

    ofBooks: prepareForIds(db, (bookIds) => copies.where('book_id', 'in', bookIds)),

    async withBarcodes(barcodes) {
      const found: Copy[][] = [];
      for (let i = 0; i < barcodes.length; i += AT_ONCE) {
        found.push(await copies.where('barcode', 'in', barcodes.slice(i, i + AT_ONCE)).execute());
      }
      return found.flat();
    },

    reserveNumbers: (count) => numbers.add(count),
  };
}
