import { firstCharacters } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';
import type { Database } from '../../platform/db/database.js';
import type { Place, PlaceDetails } from './place.js';

export interface PlaceStore {
  all(): Promise<Place[]>;
  oldest(): Promise<Place | undefined>;
  byId(id: number): Promise<Place | undefined>;
  findOrInsert(details: PlaceDetails): Promise<Place>;
  insert(details: PlaceDetails): Promise<number>;
  /** Puts a deleted place back under its own id. False if its name is taken. */
  reinsert(place: Place): Promise<boolean>;
  /** False if that version is not the current one. */
  update(id: number, version: number, details: PlaceDetails): Promise<boolean>;
  delete(id: number): Promise<void>;
  /** By the place's id. */
  countCopies(): Promise<Map<number, number>>;
}

function toColumns({ name, loanDays }: PlaceDetails) {
  return { name, name_key: firstCharacters(fold(name), 300), loan_days: loanDays };
}

export function createPlaceStore(db: Database): PlaceStore {
  const places = db.query
    .selectFrom('places')
    .select(['id', 'version', 'name', 'loan_days as loanDays']);

  return {
    all: () => places.orderBy('name_key').execute(),
    oldest: () => places.orderBy('id').limit(1).executeTakeFirst(),
    byId: (id) => places.where('id', '=', id).executeTakeFirst(),
    insert: (details) => db.insert('places', { ...toColumns(details), version: 1 }),

    async reinsert({ id, version, ...details }) {
      const row = { ...toColumns(details), id, version: version + 1 };
      return (await db.insertMissing('places', [row])) > 0;
    },

    async findOrInsert(details) {
      const columns = toColumns(details);
      const named = places.where('name_key', '=', columns.name_key);
      const known = await named.executeTakeFirst();
      if (known) return known;
      await db.insertMissing('places', [{ ...columns, version: 1 }]);
      return named.$call(db.locked).executeTakeFirstOrThrow();
    },

    async update(id, version, details) {
      const { numUpdatedRows } = await db.query
        .updateTable('places')
        .set({ ...toColumns(details), version: version + 1 })
        .where('id', '=', id)
        .where('version', '=', version)
        .executeTakeFirst();
      return numUpdatedRows > 0;
    },

    async delete(id) {
      await db.query.deleteFrom('places').where('id', '=', id).execute();
    },

    async countCopies() {
      const rows = await db.query
        .selectFrom('copies')
        .select(({ fn }) => ['place_id', fn.countAll<number>().as('count')])
        .groupBy('place_id')
        .execute();
      return new Map(rows.map((row) => [row.place_id, row.count]));
    },
  };
}
