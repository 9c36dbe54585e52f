import type { Selectable, Updateable } from 'kysely';
import { MINUTE, type Instant } from '../../base/clock.js';
import type { Database } from '../db/database.js';
import type { Tables } from '../db/tables.js';
import type { MailFault } from './failure.js';
import { LONGEST_WAIT } from './retry.js';

export type OutboxRow = Selectable<Tables['outbox']>;

/** Longer than a delivery's timeouts. */
export const LEASE_MS = 5 * MINUTE;
/** A letter that has not been tried in this time is overdue. */
const OVERDUE_AFTER = 15 * MINUTE;

export interface Undelivered {
  id: number;
  kind: string;
  /** Null if the letter could not even be addressed. */
  address: string | null;
  fault: MailFault;
  reply: string | null;
  queuedAt: Instant;
  /** `givenUp` waits for another address or for staff. Nothing sends one that is `expired`. */
  state: 'retrying' | 'givenUp' | 'expired';
  isDismissed: boolean;
}

export interface MailTrouble {
  /** Still in the queue, after a failure or for too long. */
  waiting: number;
  /** Given up. */
  failed: number;
  since: Instant | undefined;
  /** Of the latest failure. */
  reply: string | undefined;
}

/** What has not left, and is on no list of failures. */
export interface MailBacklog {
  untried: number;
  /** By staff, and not too late to send. */
  dismissed: number;
}

export interface OutboxStore {
  add(
    row: Pick<OutboxRow, 'kind' | 'payload' | 'queued_at' | 'due_at' | 'expires_at'>,
  ): Promise<unknown>;
  /** The most urgent letter of those kinds that is due, and that nobody is sending. */
  nextDue(kinds: string[], now: Instant): Promise<OutboxRow | undefined>;
  /** Nothing if it is gone, or is being sent. */
  lock(id: number, now: Instant): Promise<OutboxRow | undefined>;
  change(id: number, change: Updateable<Tables['outbox']>): Promise<unknown>;
  delete(id: number): Promise<unknown>;
  hasFailed(): Promise<boolean>;
  /** Oldest first. */
  undelivered(now: Instant): Promise<Undelivered[]>;
  /** Makes due what has failed and can still be sent, and counts that. */
  retry(now: Instant): Promise<number>;
  /** False if there is no such failure. */
  dismiss(id: number): Promise<boolean>;
  trouble(now: Instant): Promise<MailTrouble>;
  backlog(now: Instant): Promise<MailBacklog>;
}

export function createOutboxStore(db: Database): OutboxStore {
  const outbox = db.query.selectFrom('outbox');
  const failed = outbox.where('fault', 'is not', null);
  const updateFailed = db.query.updateTable('outbox').where('fault', 'is not', null);
  // Here and in `nextDue`, a time further ahead than any that is set comes from a wrong clock.
  const free = (now: Instant) =>
    outbox
      .selectAll()
      .where((row) => row('held_until', '<=', now).or('held_until', '>', now + 2 * LEASE_MS));

  return {
    add: (row) => db.insert('outbox', { ...row, attempts: 0, held_until: 0, is_dismissed: 0 }),

    nextDue: (kinds, now) =>
      free(now)
        .where('kind', 'in', kinds)
        .where((row) => row('due_at', '<=', now).or('due_at', '>', now + 2 * LONGEST_WAIT))
        .orderBy('expires_at')
        .orderBy('id')
        .limit(1)
        .executeTakeFirst(),

    lock: (id, now) => free(now).where('id', '=', id).$call(db.locked).executeTakeFirst(),

    change: (id, change) =>
      db.query.updateTable('outbox').set(change).where('id', '=', id).execute(),

    delete: (id) => db.query.deleteFrom('outbox').where('id', '=', id).execute(),

    hasFailed: async () => (await failed.select('id').limit(1).execute()).length > 0,

    async undelivered(now) {
      const rows = await failed
        .select(['id', 'kind', 'address', 'fault', 'reply', 'queued_at as queuedAt'])
        .select(['due_at', 'expires_at', 'is_dismissed'])
        .orderBy('id')
        .execute();
      return rows.map(({ due_at, expires_at, is_dismissed, fault, ...letter }) => ({
        ...letter,
        fault: fault as MailFault,
        state: expires_at <= now ? 'expired' : due_at === null ? 'givenUp' : 'retrying',
        isDismissed: is_dismissed === 1,
      }));
    },

    async retry(now) {
      const { numUpdatedRows } = await updateFailed
        .set({ due_at: now })
        .where('expires_at', '>', now)
        .executeTakeFirstOrThrow();
      return Number(numUpdatedRows);
    },

    async dismiss(id) {
      const dismissal = updateFailed.set({ is_dismissed: 1 }).where('id', '=', id);
      return (await dismissal.executeTakeFirstOrThrow()).numUpdatedRows > 0n;
    },

    async backlog(now) {
      const { letters, failures, dismissed } = await outbox
        .where('expires_at', '>', now)
        .select(({ fn }) => [
          fn.countAll().as('letters'),
          fn.count('fault').as('failures'),
          fn.sum('is_dismissed').as('dismissed'),
        ])
        .executeTakeFirstOrThrow();
      return { untried: Number(letters) - Number(failures), dismissed: Number(dismissed) };
    },

    async trouble(now) {
      const troubled = outbox
        .where('is_dismissed', '=', 0)
        .where((row) => row('fault', 'is not', null).or('queued_at', '<', now - OVERDUE_AFTER));
      const { letters, waiting, since } = await troubled
        .select(({ fn }) => [
          fn.countAll().as('letters'),
          fn.count('due_at').as('waiting'),
          fn.min<number | null>('queued_at').as('since'),
        ])
        .executeTakeFirstOrThrow();
      const latest = troubled.select('reply').where('reply', 'is not', null);
      const last =
        since === null
          ? undefined
          : await latest
              .orderBy('failed_at', 'desc')
              .orderBy('id', 'desc')
              .limit(1)
              .executeTakeFirst();
      return {
        waiting: Number(waiting),
        failed: Number(letters) - Number(waiting),
        since: since ?? undefined,
        reply: last?.reply ?? undefined,
      };
    },
  };
}
