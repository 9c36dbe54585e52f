import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import type { Day } from '../calendar.js';
import { IS_LATEST, NEWS } from '../holds/select-store.js';
import type { RenewalFacts } from '../loans/renewal-rule.js';
import type { Reminder, ReminderKind, ReminderRequest } from './reminder.js';

type LoanReminder = Reminder & Pick<RenewalFacts, 'loan' | 'borrower'> & { bookId: number };

export interface ReminderStore {
  /** Open loans that are due by that day. A book lent today needs no reminder today. */
  ofLoans(today: Day, dueBy: Day): Promise<LoanReminder[]>;
  ofHolds(today: Day): Promise<Reminder[]>;
  /** Holds with no copy to wait for, and those whose end or lost pickup day is not before `since`. */
  holdNews(since: Day): Promise<Reminder[]>;
  /** When each occasion was mailed. */
  sent(): Promise<Map<string, Instant>>;
  /** False if it has been mailed, or another process is mailing it. */
  claim(occasion: string, now: Instant): Promise<boolean>;
  forget(occasion: string): Promise<void>;
  /** Forgets all else that was mailed of a hold, so that it is told again if it becomes true again. */
  supersede(holdId: number, occasion: string): Promise<void>;
}

const COMMON_COLUMNS = [
  'title',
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
    .select([...COMMON_COLUMNS, 'barcode', 'loans.id', 'due_day as day'])
    .select(['copies.book_id', 'renewals', 'role', 'status'])
    .where('ended_day', 'is', null)
    .orderBy('due_day')
    .orderBy('loans.id');

  const holds = db.query
    .selectFrom('holds')
    .innerJoin('users', 'users.id', 'user_id')
    .leftJoin('copies', 'copies.id', 'copy_id')
    .innerJoin('books', 'books.id', 'holds.book_id')
    .select([...COMMON_COLUMNS, 'barcode', 'holds.id', 'pickup_day as day'])
    .orderBy('holds.id');

  type Row = Awaited<ReturnType<typeof holds.executeTakeFirstOrThrow>>;

  function toReminder(kind: ReminderKind, request: ReminderRequest, row: Row): Reminder {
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
      request,
      id: row.id,
      day: row.day ?? '',
      title: row.title,
      barcode: row.barcode ?? '',
      recipient,
    };
  }

  return {
    async ofLoans(today, dueBy) {
      const rows = await loans
        .where('due_day', '<=', dueBy)
        .where((loan) => loan('lent_day', '<', today).or('due_day', '<', today))
        .execute();
      return rows.map((row) => {
        const kind = (row.day ?? '') < today ? 'overdue' : 'dueSoon';
        return {
          ...toReminder(kind, kind, row),
          bookId: row.book_id,
          loan: { dueDay: row.day, renewals: row.renewals },
          borrower: { role: row.role, isActive: row.status === 'active' },
        };
      });
    },

    async ofHolds(today) {
      const ready = holds.where('holds.state', '=', 'open').where('copy_id', 'is not', null);
      const rows = await ready.where('pickup_day', '>=', today).execute();
      return rows.map((row) => toReminder('ready', 'ready', row));
    },

    async holdNews(since) {
      const rows = await holds
        .select(NEWS.as('news'))
        .where(NEWS, 'is not', null)
        .where(IS_LATEST)
        .where((row) =>
          row(row.fn.coalesce('ended_day', 'pickup_day'), '>=', since).or(NEWS, '=', 'noCopy'),
        )
        .execute();
      return rows.flatMap(({ news, ...row }) =>
        news ? [toReminder('holdNews', news, { ...row, day: null, barcode: null })] : [],
      );
    },

    async supersede(holdId, occasion) {
      await db.query
        .deleteFrom('sent_reminders')
        .where((row) =>
          row('occasion', 'like', `ready ${holdId} %`).or(
            'occasion',
            'like',
            `holdNews ${holdId} %`,
          ),
        )
        .where('occasion', '!=', occasion)
        .execute();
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
