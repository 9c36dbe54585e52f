import type { Selectable } from 'kysely';
import type { Database } from '../../platform/db/database.js';
import type { Tables } from '../../platform/db/tables.js';
import type { List, ListDetails } from './list.js';

/** Only `ownId` and `lockOwn` reach a private list. */
export interface ListStore {
  /** The newest first. */
  all(withDrafts: boolean): Promise<List[]>;
  byId(id: number): Promise<List | undefined>;
  lock(id: number): Promise<List | undefined>;
  insert(details: ListDetails): Promise<number>;
  /** Puts a deleted list back under its own id. */
  reinsert(list: List): Promise<void>;
  update(list: List): Promise<void>;
  delete(id: number): Promise<void>;
  ownId(userId: number): Promise<number | undefined>;
  /** Makes it, if they have none yet. */
  lockOwn(userId: number): Promise<number>;
}

const toColumns = ({ name, note, isShown }: ListDetails) =>
  ({ name, note, visibility: isShown ? 'shown' : 'draft' }) as const;

function toList({ id, version, name, note, visibility }: Selectable<Tables['lists']>): List {
  return { id, version, name, note, isShown: visibility === 'shown' };
}

export function createListStore(db: Database): ListStore {
  const lists = db.query.selectFrom('lists').selectAll();
  const byStaff = lists.where('visibility', 'in', ['shown', 'draft']);
  const shown = lists.where('visibility', '=', 'shown');
  const own = (userId: number) => lists.where('user_id', '=', userId);
  const read = async (select: typeof lists) => (await select.execute()).map(toList);

  return {
    all: (withDrafts) => read((withDrafts ? byStaff : shown).orderBy('id', 'desc')),
    byId: async (id) => (await read(byStaff.where('id', '=', id)))[0],
    lock: async (id) => (await read(byStaff.where('id', '=', id).$call(db.locked)))[0],
    insert: (details) => db.insert('lists', { ...toColumns(details), version: 1 }),

    async reinsert({ id, version, ...details }) {
      await db.insert('lists', { ...toColumns(details), id, version: version + 1 });
    },

    async update({ id, version, ...details }) {
      const row = db.query.updateTable('lists').where('id', '=', id);
      await row.set({ ...toColumns(details), version }).execute();
    },

    async delete(id) {
      await db.query.deleteFrom('lists').where('id', '=', id).execute();
    },

    ownId: async (userId) => (await own(userId).executeTakeFirst())?.id,

    async lockOwn(user_id) {
      await db.insertMissing('lists', [{ user_id, visibility: 'private', name: '', version: 1 }]);
      return (await own(user_id).$call(db.locked).executeTakeFirstOrThrow()).id;
    },
  };
}
