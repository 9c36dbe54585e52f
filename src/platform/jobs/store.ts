import { randomUUID } from 'node:crypto';
import type { Selectable, Updateable } from 'kysely';
import type { Instant } from '../../base/clock.js';
import type { Database } from '../db/database.js';
import type { Tables } from '../db/tables.js';

export type JobRow = Selectable<Tables['jobs']>;
export type JobChange = Updateable<Tables['jobs']>;
type ScheduleRow = Tables['schedules'];

export interface JobStore {
  add(name: string, payload: string | null, at: Instant): Promise<number>;
  /** Without an id, the newest of that name. */
  find(name: string, id?: number): Promise<JobRow | undefined>;
  hasUnfinished(name: string): Promise<boolean>;
  /** Takes the job that has been due longest. One whose lease has run out is due again. */
  claim(names: string[], now: Instant, leaseEnd: Instant): Promise<JobRow | undefined>;
  /** False if another attempt has taken the job over. */
  changeHeld(job: JobRow, change: JobChange): Promise<boolean>;
  forgetFinished(before: Instant): Promise<void>;
  /** Those due after `limit` become due at `at`. */
  bringForward(limit: Instant, at: Instant): Promise<void>;
  /** For each name, the earliest time before `limit` at which one was due. */
  overdue(limit: Instant): Promise<{ name: string; due_at: Instant }[]>;
  running(now: Instant): Promise<string[]>;
  lastOutcome(name: string): Promise<JobRow['state'] | undefined>;
  schedules(): Promise<ScheduleRow[]>;
  addSchedule(schedule: ScheduleRow): Promise<unknown>;
  /** False if another process has moved it first. */
  moveSchedule(seen: ScheduleRow, next: ScheduleRow): Promise<boolean>;
}

export function createJobStore(db: Database): JobStore {
  const jobs = () => db.query.selectFrom('jobs').selectAll();
  const changedOne = (result: { numUpdatedRows: bigint }) => result.numUpdatedRows === 1n;

  return {
    add: (name, payload, at) =>
      db.insert('jobs', { name, payload, state: 'queued', attempts: 0, due_at: at }),

    find(name, id) {
      const named = jobs().where('name', '=', name);
      const query = id === undefined ? named.orderBy('id', 'desc') : named.where('id', '=', id);
      return query.limit(1).executeTakeFirst();
    },

    async hasUnfinished(name) {
      const unfinished = jobs().where('name', '=', name).where('due_at', 'is not', null);
      return (await unfinished.limit(1).executeTakeFirst()) !== undefined;
    },

    async claim(names, now, leaseEnd) {
      const due = jobs().where('due_at', '<=', now).where('name', 'in', names);
      while (names.length > 0) {
        const job = await due.orderBy('due_at').orderBy('id').limit(1).executeTakeFirst();
        if (!job) break;
        const change = {
          state: 'running',
          attempts: job.attempts + 1,
          due_at: leaseEnd,
          holder: randomUUID(),
        } as const;
        const result = await db.query
          .updateTable('jobs')
          .set(change)
          .where('id', '=', job.id)
          .where('attempts', '=', job.attempts)
          .where('due_at', '<=', now)
          .executeTakeFirstOrThrow();
        if (changedOne(result)) return { ...job, ...change };
      }
      return undefined;
    },

    changeHeld: (job, change) =>
      db.query
        .updateTable('jobs')
        .set(change)
        .where('id', '=', job.id)
        .where('holder', '=', job.holder)
        .executeTakeFirstOrThrow()
        .then(changedOne),

    async forgetFinished(before) {
      await db.query.deleteFrom('jobs').where('finished_at', '<', before).execute();
    },

    async bringForward(limit, at) {
      await db.query.updateTable('jobs').set({ due_at: at }).where('due_at', '>', limit).execute();
    },

    overdue: (limit) =>
      db.query
        .selectFrom('jobs')
        .select(({ fn }) => ['name', fn.min<Instant>('due_at').as('due_at')])
        .where('due_at', '>', 0)
        .where('due_at', '<', limit)
        .groupBy('name')
        .execute(),

    async running(now) {
      const leased = db.query.selectFrom('jobs').select('name').where('due_at', '>', now);
      return (await leased.where('state', '=', 'running').execute()).map(({ name }) => name);
    },

    async lastOutcome(name) {
      const ended = jobs().where('name', '=', name).where('state', 'in', ['done', 'failed']);
      return (await ended.orderBy('id', 'desc').limit(1).executeTakeFirst())?.state;
    },

    schedules: () => db.query.selectFrom('schedules').selectAll().execute(),

    addSchedule: (schedule) => db.insertMissing('schedules', [schedule]),

    moveSchedule: (seen, { rule, due_at }) =>
      db.query
        .updateTable('schedules')
        .set({ rule, due_at })
        .where('name', '=', seen.name)
        .where('due_at', '=', seen.due_at)
        .executeTakeFirstOrThrow()
        .then(changedOne),
  };
}
