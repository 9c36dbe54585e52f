// Gives a catalogue ten years of use. For 100,000 books that is 20,000 members, 500,000 past and
// 30,000 open loans, and 5,000 holds. The rows are written directly, which takes seconds, not hours.
import type { Services } from '../../src/app/services.js';
import { inBatches } from '../../src/base/batches.js';
import { DAY } from '../../src/base/clock.js';
import { toColumns } from '../../src/people/users/row.js';
import { inList } from '../../src/platform/db/in-list.js';
import { userDetails } from '../../test/support/people.js';
import { seededRandom } from '../catalogue.js';

const FOR_EACH_BOOK = { members: 0.2, pastLoans: 5, openLoans: 0.3, holds: 0.05, activities: 0.5 };
const YEARS = 10;
const LOAN_DAYS = 21;
const CLASS_SIZE = 28;
const AT_ONCE = 5000;

type Library = Pick<Services, 'db' | 'clock'>;

/** The books must have a copy each, and the library nothing else. */
export async function ageLibrary({ db, clock }: Library): Promise<void> {
  const random = seededRandom(3);
  const now = clock.now();
  const day = (ago: number) => new Date(now - ago * DAY).toISOString().slice(0, 10);
  const any = <T>(items: T[], skew = 1) => items[Math.floor(random() ** skew * items.length)]!;

  const shelved = await db.query
    .selectFrom('copies')
    .select(['id', 'book_id'])
    .orderBy('id')
    .execute();
  const copies = shelved
    .map((copy) => ({ ...copy, rank: random() }))
    .sort((one, other) => one.rank - other.rank);
  const count = (what: keyof typeof FOR_EACH_BOOK) =>
    Math.round(FOR_EACH_BOOK[what] * copies.length);
  const upTo = (length: number) => Array.from({ length }, (_, i) => i);

  async function setState(state: 'on_loan' | 'held', some: typeof copies) {
    const these = inList(
      db.engine,
      'id',
      some.map(({ id }) => id),
    );
    await db.query.updateTable('copies').set({ state }).where(these).execute();
  }

  const members = await db.insertMany(
    'users',
    upTo(count('members')).map((i) => ({
      ...toColumns(
        userDetails(`reader${i}`, 'member', {
          fullName: `Reader ${i}`,
          email: `home${i >> 1}@example.org`,
          cardNumber: `R${i}`,
          group: `Class ${Math.floor(i / CLASS_SIZE)}`,
        }),
      ),
      version: 1,
      status: 'active' as const,
      added_at: now - YEARS * 365 * DAY,
      signed_in_at: 0,
    })),
  );

  const loan = (copy: (typeof copies)[number], ago: number) => ({
    book_id: copy.book_id,
    copy_id: copy.id,
    lent_at: now - ago * DAY,
    lent_day: day(ago),
    due_day: day(ago - LOAN_DAYS),
    renewals: 0,
  });

  for (const batch of inBatches(upTo(count('pastLoans')), AT_ONCE)) {
    const rows = batch.map((i) => {
      const ago = LOAN_DAYS + Math.floor((1 - i / count('pastLoans')) * YEARS * 365);
      const ended = { ended_day: day(ago - 1 - (i % LOAN_DAYS)), outcome: 'returned' as const };
      // A few books are lent often. Older loans have lost their borrower, as the usual rule has it.
      return { ...loan(any(copies, 3), ago), ...ended, user_id: ago > 365 ? null : any(members) };
    });
    const overridden = (await db.insertMany('loans', rows)).filter((_, i) => i % 100 === 0);
    await db.insertMany(
      'loan_overrides',
      overridden.map((loan_id) => ({ loan_id, at: now, warning: 'overdue' })),
    );
  }

  // One in eight is overdue.
  const lent = copies.slice(0, count('openLoans'));
  await setState('on_loan', lent);
  await db.insertMany(
    'loans',
    lent.map((copy, i) => {
      const user_id = members[i % members.length]!;
      const ago = Math.floor((1 - i / lent.length) * (LOAN_DAYS + 4));
      return { ...loan(copy, ago), user_id, open_user_id: user_id, open_copy_id: copy.id };
    }),
  );

  // Of twenty holds, three are ready, and one waits for a copy that is on its shelf.
  const free = copies.slice(lent.length);
  const held: typeof copies = [];
  const holds = upTo(count('holds')).map((i) => {
    const hold = { user_id: members.at(-1 - i)!, state: 'open' as const, placed_at: now - DAY };
    if (i % 20 > 3) return { ...hold, book_id: any(lent, 2).book_id };
    const copy = free[i]!;
    if (i % 20 === 3) return { ...hold, book_id: copy.book_id };
    held.push(copy);
    return {
      ...hold,
      book_id: copy.book_id,
      copy_id: copy.id,
      ready_at: now,
      pickup_day: day(-30),
    };
  });
  const waiting = { copy_id: null, ready_at: null, pickup_day: null };
  await db.insertMany(
    'holds',
    holds.map((hold) => ({ ...waiting, ...hold })),
  );
  await setState('held', held);

  await db.insertMany(
    'activities',
    upTo(count('activities')).map((i) => ({
      at: now - DAY - Math.floor((1 - i / count('activities')) * 89 * DAY),
      kind: i % 4 ? ('loan' as const) : ('sign_in' as const),
    })),
  );
}
