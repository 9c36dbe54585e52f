import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Day } from '../calendar.js';
import type { ReminderKind, Reminder } from './reminder.js';

export interface ReminderStore {
  /** Open loans that are due by that day. A book lent today needs no reminder today. */
  ofLoans(today: Day, dueBy: Day): Promise<Reminder[]>;
  ofHolds(today: Day): Promise<Reminder[]>;
  /** When each occasion was mailed. */
  sent(): Promise<Map<string, Instant>>;
  /** False if it has been mailed, or another process is mailing it. */
  claim(occasion: string, now: Instant): Promise<boolean>;
  forget(occasion: string): Promise<void>;
}

const COMMON_COLUMNS = [
  'title',
  'barcode',
  'users.id as userId',
  'screen_name',
  'full_name',
  'email',
  'email_key',
  'group_name',
  'group_key',
  'users.language',
] as const;

export function createReminderStore(db: Database): ReminderStore {
  const loans = db.query
    .selectFrom('loans')
    .innerJoin('users', 'users.id', 'open_user_id')
    .innerJoin('copies', 'copies.id', 'open_copy_id')
    .innerJoin('books', 'books.id', 'copies.book_id')
    .select([...COMMON_COLUMNS, 'loans.id', 'due_day as day'])
    .where('ended_day', 'is', null)
    .orderBy('due_day')
    .orderBy('loans.id');

  const holds = db.query
    .selectFrom('holds')
    .innerJoin('users', 'users.id', 'user_id')
    .innerJoin('copies', 'copies.id', 'copy_id')
    .innerJoin('books', 'books.id', 'holds.book_id')
    .select([...COMMON_COLUMNS, 'holds.id', 'pickup_day as day'])
    .where('holds.state', '=', 'open')
    .orderBy('holds.id');

  type Row = Awaited<ReturnType<typeof loans.executeTakeFirstOrThrow>>;

  function toReminder(kind: ReminderKind, row: Row): Reminder {
    const recipient = {
      id: row.userId,
      name: row.full_name ?? row.screen_name,
      email: row.email,
      household: row.email_key,
      group: row.group_name,
      groupKey: row.group_key,
      language: row.language,
    };
    return {
      kind,
      id: row.id,
      day: row.day ?? '',
      title: row.title,
      barcode: row.barcode,
      recipient,
    };
  }

  return {
    async ofLoans(today, dueBy) {
      const rows = await loans
        .where('due_day', '<=', dueBy)
        .where((loan) => loan('lent_day', '<', today).or('due_day', '<', today))
        .execute();
      return rows.map((row) => toReminder((row.day ?? '') < today ? 'overdue' : 'dueSoon', row));
    },

    async ofHolds(today) {
      const rows = await holds.where('pickup_day', '>=', today).execute();
      return rows.map((row) => toReminder('ready', row));
    },

    async sent() {
      const rows = await db.query.selectFrom('sent_reminders').selectAll().execute();
      return new Map(rows.map((row) => [row.occasion, row.sent_at]));
    },

    async claim(occasion, now) {
      return (await db.insertMissing('sent_reminders', [{ occasion, sent_at: now }])) > 0;
    },

    async forget(occasion) {
      await db.query.deleteFrom('sent_reminders').where('occasion', '=', occasion).execute();
    },
  };
}
