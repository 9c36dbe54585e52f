import { expect, test } from 'vitest';
import { lendingSite } from '../../test/support/lending-library.js';
import { OPERATOR } from '../base/access.js';

test('a loan or return is 303, a refusal 409, and a wrong field 422', async () => {
  const { shelve, librarian } = await lendingSite();
  await shelve('Heidi', ['007']);
  const lend = (barcode, screenName) => librarian.post('/loans', { barcode, screenName });

  expect((await lend('7', 'ada')).fieldErrors().barcode).toContain('zeros at the start count');
  const unknown = await lend('007', 'zed');
  expect([unknown.status, unknown.values().barcode]).toEqual([422, '007']);
  const lent = await lend('007', 'ADA');
  expect(lent.status).toBe(303);
  expect((await librarian.follow(lent)).notice()).toContain('is lent to Ada Okafor');
  expect((await lend('007', 'ben')).status).toBe(409);
  expect((await librarian.post('/returns', { barcode: '007' })).status).toBe(303);
  expect((await librarian.post('/returns', { barcode: '007' })).status).toBe(409);
});

test('a form reads a barcode as the desk does, whatever the keyboard made of it', async () => {
  const { shelve, librarian } = await lendingSite();
  await shelve('Heidi', ['ab7']);
  expect((await librarian.post('/loans', { barcode: 'AB7', screenName: 'ada' })).status).toBe(303);
  expect((await librarian.post('/returns', { barcode: 'ａｂ７' })).status).toBe(303);
});

test('an override covers only the warnings that it names', async () => {
  const { shelve, librarian, limitMembers, reserve, ben } = await lendingSite();
  await reserve(await shelve('Heidi', ['1']), ben);
  await limitMembers(0, 0);
  const lend = async (override) =>
    (await librarian.post('/loans', { barcode: '1', screenName: 'ada', override })).status;
  expect([await lend([]), await lend(['limit']), await lend(['limit', 'held'])]).toEqual([
    409, 409, 303,
  ]);
});

test('lent in Zurich at 23:30 before the clocks change, it is due on 3 April on every page', async () => {
  const { shelve, clock, signedIn } = await lendingSite({ TIME_ZONE: 'Europe/Zurich' });
  const book = await shelve('Heidi', ['1']);
  clock.set('2026-03-20T23:30+01:00');
  const [staff, dan] = [await signedIn('admin'), await signedIn('member', 'dan')];
  const desk = await staff.post('/desk', { borrower: dan.user.id, scan: '1' });

  const pages = [
    ...[desk.location, '/loans', `/users/${dan.user.id}/loans`].map((path) => staff.get(path)),
    ...['/', '/account/loans', `/books/${book.id}-heidi`].map((path) => dan.get(path)),
  ];
  for (const page of await Promise.all(pages)) expect(page.text()).toContain('Due 3 April 2026');
});

test('a member is never told who else has a book, or waits for it', async () => {
  const { shelve, lend, reserve, setRules, signedIn, visitor, ada, cleo } = await lendingSite();
  const book = await shelve('Heidi', ['1', '2']);
  await setRules({ selfService: true });
  const dan = await signedIn('member', 'dan');
  const { id } = await lend('1', ada);
  await lend('2', dan.user);
  await reserve(book, cleo);

  const answers = [
    await dan.follow(await dan.post('/returns', { barcode: '2' })),
    await dan.post('/returns', { barcode: '1' }),
    await dan.post('/loans', { barcode: '1' }),
    await dan.post('/loans', { barcode: '2', override: 'held' }),
    await dan.post('/loans', { barcode: '2', screenName: 'ben' }),
    await dan.post(`/loans/${id}/renewals`),
    await dan.get(`/users/${ada.id}/loans`),
    await dan.follow(await dan.post('/holds', { bookId: book.id })),
    await dan.get(`/books/${book.id}-heidi`),
    await visitor.get(`/books/${book.id}-heidi`),
  ];
  expect(answers.map(({ status }) => status)).toEqual([
    200, 409, 409, 409, 403, 403, 403, 200, 200, 200,
  ]);
  for (const { body } of answers) expect(body).not.toContain('Okafor');
});

test('members lend to themselves only with self-service on, and on the usual terms', async () => {
  const { shelve, setRules, signedIn, barcodesOf } = await lendingSite();
  await shelve('Heidi', ['1']);
  const dan = await signedIn('member', 'dan');
  const borrow = async (more = {}) => (await dan.post('/loans', { barcode: '1', ...more })).status;
  expect(await borrow()).toBe(403);
  await setRules({ selfService: true });
  expect(await borrow({ dueDay: '2099-01-01' })).toBe(403);
  expect(await borrow()).toBe(303);
  expect(await barcodesOf(dan.user)).toEqual(['1']);
});

test('a calendar link works without signing in, until it is replaced or turned off', async () => {
  const { shelve, lend, signedIn, visitor, ada } = await lendingSite();
  await shelve('Heidi', ['1']);
  await shelve('Kidnapped', ['2']);
  const dan = await signedIn('member', 'dan');
  await lend('1', dan.user);
  await lend('2', ada);
  const makeLink = async () =>
    new URL((await dan.post('/account/calendar')).values().address).pathname;

  const [first, second] = [await makeLink(), await makeLink()];
  expect((await visitor.get(first)).status).toBe(404);
  const { body } = await visitor.get(second);
  expect(body.match(/^(DTSTART|SUMMARY).*/gm)).toEqual([
    'DTSTART;VALUE=DATE:20260316',
    'SUMMARY:Return “Heidi”',
  ]);
  await dan.post('/account/calendar/delete');
  expect((await visitor.get(second)).status).toBe(404);
});

test('the loans list and the home page tell due from overdue', async () => {
  const { shelve, lending, librarian } = await lendingSite();
  const { copies } = await shelve('Heidi', ['a', 'b', 'c']);
  for (const [i, dueDay] of [null, '2026-03-02', '2026-03-01'].entries()) {
    await lending.loans.importLoan(OPERATOR, { copyId: copies[i].id, borrower: 'ada', dueDay });
  }
  const listed = async (list) => (await librarian.get(`/loans?list=${list}`)).texts('code').join();
  expect([await listed('open'), await listed('due'), await listed('overdue')]).toEqual([
    'c,b,a',
    'b',
    'c',
  ]);
  expect((await librarian.get('/')).text()).toContain('Due today 1 Overdue 1 Ready for pickup 0');
});

test('the admin sets the rules, and a library is open on some day', async () => {
  const { signedIn, librarian, lending } = await lendingSite();
  const admin = await signedIn('admin');
  const fields = { memberLoans: '3', pickupDays: '5', holidays: '2026-5-1 May Day' };
  expect((await librarian.post('/lending-rules', fields)).status).toBe(403);

  const never = await admin.post('/lending-rules', {
    ...fields,
    closedWeekdays: [1, 2, 3, 4, 5, 6, 7],
  });
  expect(never.fieldErrors().closedWeekdays).toContain('at least one open');
  expect(never.all('input').filter((input) => 'checked' in input)).toHaveLength(7);

  const saved = await admin.follow(
    await admin.post('/lending-rules', { ...fields, closedWeekdays: 7 }),
  );
  expect(saved.values().holidays).toBe('2026-05-01 May Day');
  expect(await lending.rules.get()).toMatchObject({
    limits: { member: { loans: 3, renewals: null } },
    closedWeekdays: [7],
  });
});
