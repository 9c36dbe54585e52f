import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Answer } from './answer.js';

export interface GivenAnswer extends Answer {
  id: number;
  at: Instant;
  /** The command and its situation, for detecting a double scan. */
  asked: string;
  /** The request's idempotency key, which the browser chose. */
  key?: string | null;
  isUndone?: boolean;
}

export interface DeskStore {
  insert(desk: string, answer: Omit<GivenAnswer, 'id'>): Promise<void>;
  update(answer: GivenAnswer): Promise<void>;
  /** The latest first. */
  latest(desk: string, limit: number): Promise<GivenAnswer[]>;
  deleteBefore(instant: Instant): Promise<void>;
}

export function createDeskStore(db: Database): DeskStore {
  return {
    async insert(desk, answer) {
      await db.insert('desk_answers', { desk, at: answer.at, answer: JSON.stringify(answer) });
    },

    async update({ id, ...answer }) {
      const row = db.query.updateTable('desk_answers').where('id', '=', id);
      await row.set({ answer: JSON.stringify(answer) }).execute();
    },

    async latest(desk, limit) {
      const rows = await db.query
        .selectFrom('desk_answers')
        .select(['id', 'answer'])
        .where('desk', '=', desk)
        .orderBy('id', 'desc')
        .limit(limit)
        .execute();
      return rows.map(({ id, answer }) => ({ ...(JSON.parse(answer) as GivenAnswer), id }));
    },

    async deleteBefore(instant) {
      await db.query.deleteFrom('desk_answers').where('at', '<', instant).execute();
    },
  };
}
