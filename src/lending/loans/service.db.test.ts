import { expect, test } from 'vitest';
import { openForTest, testDatabaseUrl, urlOf } from '../../../test/databases/databases.js';
import { lendingSite } from '../../../test/support/lending-library.js';
import { createServices } from '../../app/services.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { createPlaces } from '../../catalogue/places/service.js';
import { UniqueViolation } from '../../platform/db/errors.js';
import { findMigrations, migrate } from '../../platform/db/migrate.js';

const outcomes = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).map((one) => one.reason?.message ?? 'lent');

test('of 50 simultaneous attempts to lend one copy, exactly one succeeds', async () => {
  const site = await lendingSite();
  const { copies } = await site.shelve('Heidi', ['1']);
  const other = createServices({ ...site, db: await openForTest(urlOf(site.db)) });
  const users = [];
  for (let i = 0; i < 50; i++) users.push(await site.addUser(`pupil${i}`));

  const attempts = users.map(({ id }, i) =>
    (i % 2 ? site : other).lending.loans.lend(OPERATOR, { copyId: copies[0].id, userId: id }),
  );
  expect((await outcomes(attempts)).sort()).toEqual([
    ...Array(49).fill('lending.refused.on_loan'),
    'lent',
  ]);

  const [loan, ...more] = await site.db.query.selectFrom('loans').selectAll().execute();
  expect(more).toEqual([]);
  await expect(site.db.insert('loans', { ...loan, id: undefined })).rejects.toThrow(
    UniqueViolation,
  );
});

test('simultaneous loans to one person stop at their limit', async () => {
  const { shelve, lend, ada, limitMembers } = await lendingSite();
  const barcodes = ['1', '2', '3', '4', '5', '6'];
  for (const barcode of barcodes) await shelve(`Book ${barcode}`, [barcode]);
  await limitMembers(2, 0);
  const results = await outcomes(barcodes.map((barcode) => lend(barcode, ada)));
  expect(results.sort()).toEqual([...Array(4).fill('lending.warnings.limit'), 'lent', 'lent']);
});

test.each([
  ['Australia/Sydney', '2026-10-14', '2026-10-15T09:00+11:00', 1],
  ['America/Los_Angeles', '2026-05-05', '2026-05-05T23:50-07:00', 0],
])('in %s, due %s and returned at %s is %i days late', async (TIME_ZONE, dueDay, at, daysLate) => {
  const { shelve, lend, takeBack, ada, clock } = await lendingSite({ TIME_ZONE });
  await shelve('Heidi', ['1']);
  await lend('1', ada, { dueDay });
  clock.set(at);
  expect(await takeBack('1')).toMatchObject({ daysLate });
});

test('due days follow the place’s period, and move past closed days', async () => {
  const { shelve, lend, ada, setRules, places, copies, copyWith } = await lendingSite();
  await shelve('Heidi', ['1', '2']);
  await places.add(OPERATOR, { name: 'Staff room', loanDays: null });
  await copies.update(OPERATOR, (await copyWith('2')).id, { place: 'staff room' });
  await setRules({ closedWeekdays: [6, 7], holidays: [{ from: '2026-03-16', to: '2026-03-20' }] });
  expect((await lend('1', ada)).dueDay).toBe('2026-03-23');
  expect((await lend('2', ada)).dueDay).toBeNull();
});

test('a return can be backdated, but not to before its loan or into the future', async () => {
  const { shelve, lend, takeBack, ada, clock } = await lendingSite();
  await shelve('Heidi', ['1']);
  await lend('1', ada);
  clock.advance(20 * DAY);
  await expect(takeBack('1', '2026-03-01')).rejects.toThrow('lending.day.beforeLoan');
  await expect(takeBack('1', '2026-03-23')).rejects.toThrow('lending.day.future');
  expect(await takeBack('1', '2026-03-16')).toMatchObject({ daysLate: 0 });
});

test('a renewal adds a period, within the limit, and not while someone waits', async () => {
  const { shelve, lend, reserve, ada, ben, lending, limitMembers } = await lendingSite();
  const { renew } = lending.loans;
  const book = await shelve('Heidi', ['1']);
  const { id } = await lend('1', ada);
  await limitMembers(null, 1);

  await expect(renew(ben, id)).rejects.toThrow('errors.forbidden');
  expect((await renew(ada, id, { seen: 0 })).dueDay).toBe('2026-03-30');
  await expect(renew(ada, id, { seen: 0 })).rejects.toThrow('lending.refused.renewed');
  await expect(renew(ada, id, { override: ['renewals'] })).rejects.toThrow('ownWarnings.renewals');
  expect((await renew(OPERATOR, id, { override: ['renewals'] })).dueDay).toBe('2026-04-13');
  await reserve(book, ben);
  await expect(renew(OPERATOR, id, { override: ['renewals'] })).rejects.toThrow('refused.awaited');
});

test.each(['user', 'copy', 'book'])(
  'an open loan stops the delete of its %s, and a past one does not',
  async (kind) => {
    const { shelve, lend, takeBack, stateOf, ada, users, books, copies, lending } =
      await lendingSite();
    const book = await shelve('Heidi', ['1']);
    const { copyId } = await lend('1', ada);
    const remove = {
      user: () => users.remove(OPERATOR, ada.id),
      copy: () => copies.remove(OPERATOR, copyId),
      book: () => books.remove(OPERATOR, book.id, book.version),
    }[kind];

    await expect(remove()).rejects.toThrow(kind === 'user' ? 'users.hasLoans' : 'copies.onLoan');
    expect(await stateOf('1')).toBe('on_loan');
    await takeBack('1');
    await remove();
    const { loans } = await lending.overview.loans(OPERATOR, 'past', { offset: 0, limit: 9 });
    expect(loans).toMatchObject([{ [`${kind}Id`]: null, outcome: 'returned' }]);
  },
);

test('history is made anonymous after the admin’s period, and open loans never', async () => {
  const { shelve, lend, takeBack, ada, clock, jobs, setRules, lending, barcodesOf } =
    await lendingSite();
  await shelve('Heidi', ['1', '2', '3']);
  await setRules({ historyDays: 30 });
  for (const barcode of ['1', '2', '3']) await lend(barcode, ada);
  await jobs.runDue();
  await takeBack('1');
  clock.advance(DAY);
  await takeBack('2');
  clock.advance(30 * DAY);
  await jobs.runDue();
  expect(await lending.overview.history(ada, ada.id)).toMatchObject([{ barcode: '2' }]);
  expect(await barcodesOf(ada)).toEqual(['3']);
});

test('an imported loan finds its borrower by any name, and refuses to guess', async () => {
  const { shelve, lending, addUser, barcodesOf, ada } = await lendingSite();
  const { copies } = await shelve('Heidi', ['1', '2']);
  for (const name of ['mum', 'kid']) await addUser(name, 'member', { email: 'home@example.org' });
  const load = (i, borrower) =>
    lending.loans.importLoan(OPERATOR, { copyId: copies[i].id, borrower, dueDay: '2026-01-05' });

  for (const name of ['ADA', 'C1', 'ada okafor', 'Okafor, Ada']) await load(0, name);
  expect(await barcodesOf(ada)).toEqual(['1']);
  await expect(load(0, 'ben')).rejects.toThrow('lending.refused.on_loan');
  await expect(load(1, 'Okafor')).rejects.toThrow('lending.borrower.unknown');
  await expect(load(1, 'home@example.org')).rejects.toThrow('lending.borrower.ambiguous');
});

test('a database from before lending keeps its books and copies, and each place gets a rule', async () => {
  const db = await openForTest(await testDatabaseUrl());
  await migrate(db, { migrations: (await findMigrations()).filter(({ name }) => name < '020') });
  const book_id = await db.insert('books', { title: 'Heidi' });
  for (const name of ['attic', 'hall']) {
    const place_id = await db.insert('places', { name, name_key: name });
    await db.insert('copies', { book_id, place_id, barcode: name });
  }

  await migrate(db);
  expect(await db.query.selectFrom('books').select('title').execute()).toEqual([
    { title: 'Heidi' },
  ]);
  expect(await createPlaces({ db }).withCopyCounts()).toMatchObject([
    { name: 'attic', loanDays: null, copies: 1 },
    { name: 'hall', loanDays: null, copies: 1 },
  ]);
});
