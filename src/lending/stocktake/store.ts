import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { StockTake } from './finding.js';

export interface PlaceToCount {
  id: number;
  name: string;
  startedAt: Instant | null;
  finishedAt: Instant | null;
}

export interface StockTakeStore {
  places(): Promise<PlaceToCount[]>;
  underWay(placeId: number): Promise<StockTake | undefined>;
  start(placeId: number, now: Instant): Promise<void>;
  finish(placeId: number, now: Instant): Promise<void>;
  /** For copies that turned up after the start, and are lost again. */
  forgetEarlierLosses(placeId: number, copyIds: number[]): Promise<void>;
  addScan(placeId: number, barcode: string): Promise<void>;
  removeScan(placeId: number, barcode: string): Promise<void>;
}

export function createStockTakeStore(db: Database): StockTakeStore {
  const places = db.query.selectFrom('places');
  const update = (placeId: number) =>
    db.query.updateTable('stock_takes').where('place_id', '=', placeId);
  const deleteScans = (placeId: number) =>
    db.query.deleteFrom('stock_scans').where('place_id', '=', placeId);
  const deleteLosses = (placeId: number) =>
    db.query.deleteFrom('stock_earlier_losses').where('place_id', '=', placeId);

  async function noteEarlierLosses(placeId: number): Promise<void> {
    const lost = db.query.selectFrom('copies').select(['place_id', 'id as copy_id']);
    const here = lost.where('place_id', '=', placeId).where('state', '=', 'lost');
    for (const row of await here.execute()) await db.insertMissing('stock_earlier_losses', [row]);
  }

  return {
    places: () =>
      places
        .leftJoin('stock_takes', 'place_id', 'places.id')
        .select(['id', 'name', 'started_at as startedAt', 'finished_at as finishedAt'])
        .orderBy('name_key')
        .execute(),

    underWay: (placeId) =>
      places
        .innerJoin('stock_takes', 'place_id', 'places.id')
        .select(['id as placeId', 'name as place', 'started_at as startedAt'])
        .where('id', '=', placeId)
        .where('finished_at', 'is', null)
        .executeTakeFirst(),

    async start(placeId, now) {
      const fresh = { started_at: now, finished_at: null };
      await db.insertMissing('stock_takes', [{ place_id: placeId, ...fresh }]);
      const again = update(placeId).set(fresh).where('finished_at', 'is not', null);
      // A scan can arrive just as the last one is being finished.
      if ((await again.executeTakeFirst()).numUpdatedRows > 0) await deleteScans(placeId).execute();
      await noteEarlierLosses(placeId);
    },

    async finish(placeId, now) {
      await update(placeId).set({ finished_at: now }).execute();
      await deleteScans(placeId).execute();
      await deleteLosses(placeId).execute();
    },

    async forgetEarlierLosses(placeId, copyIds) {
      if (copyIds.length > 0) await deleteLosses(placeId).where('copy_id', 'in', copyIds).execute();
    },

    async addScan(placeId, barcode) {
      await db.insertMissing('stock_scans', [{ place_id: placeId, barcode }]);
    },

    async removeScan(placeId, barcode) {
      await deleteScans(placeId).where('barcode', '=', barcode).execute();
    },
  };
}
