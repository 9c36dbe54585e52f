import type { Selectable } from 'kysely';
import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import type { Window } from '../../base/keyset-page.js';
import type { Database } from '../db/database.js';
import type { Tables } from '../db/tables.js';
import type { Change, SavedStep } from './change.js';

export interface UndoStore {
  insert(
    change: Pick<Change, 'madeAt' | 'madeBy' | 'summary'>,
    steps: SavedStep[],
  ): Promise<number>;
  lock(id: number): Promise<Change | undefined>;
  /** Begins at the window's edge: with `newerThan`, the oldest is first. */
  since(instant: Instant, window: Window, limit: number): Promise<Change[]>;
  /** The last first. */
  stepsOf(id: number): Promise<SavedStep[]>;
  markUndone(change: Change): Promise<void>;
  deleteBefore(instant: Instant): Promise<void>;
}

function toChange(row: Selectable<Tables['undo_changes']>): Change {
  return {
    id: row.id,
    madeAt: row.made_at,
    madeBy: row.made_by,
    summary: JSON.parse(row.summary) as Message,
    undoneAt: row.undone_at,
    undoneBy: row.undone_by,
    remarks: JSON.parse(row.remarks ?? '[]') as Message[],
  };
}

export function createUndoStore(db: Database): UndoStore {
  const changes = db.query.selectFrom('undo_changes').selectAll();
  const steps = db.query.selectFrom('undo_steps').selectAll();

  return {
    async insert({ madeAt, madeBy, summary }, saved) {
      const row = { made_at: madeAt, made_by: madeBy, summary: JSON.stringify(summary) };
      const id = await db.insert('undo_changes', row);
      await db.insertMany(
        'undo_steps',
        saved.map(({ name, data }) => ({ change_id: id, name, data: JSON.stringify(data) })),
      );
      return id;
    },

    async lock(id) {
      const row = await changes.where('id', '=', id).$call(db.locked).executeTakeFirst();
      return row && toChange(row);
    },

    async since(instant, { olderThan, newerThan }, limit) {
      let select = changes.where('made_at', '>=', instant).limit(limit);
      if (olderThan) select = select.where('id', '<', olderThan);
      if (newerThan !== undefined) select = select.where('id', '>', newerThan);
      const order = newerThan === undefined ? 'desc' : 'asc';
      return (await select.orderBy('id', order).execute()).map(toChange);
    },

    async stepsOf(id) {
      const rows = await steps.where('change_id', '=', id).orderBy('id', 'desc').execute();
      return rows.map(({ name, data }) => ({ name, data: JSON.parse(data) as unknown }));
    },

    async markUndone({ id, undoneAt, undoneBy, remarks }) {
      const undone = { undone_at: undoneAt, undone_by: undoneBy, remarks: JSON.stringify(remarks) };
      await db.query.updateTable('undo_changes').set(undone).where('id', '=', id).execute();
      await db.query.deleteFrom('undo_steps').where('change_id', '=', id).execute();
    },

    async deleteBefore(instant) {
      await db.query.deleteFrom('undo_changes').where('made_at', '<', instant).execute();
    },
  };
}
