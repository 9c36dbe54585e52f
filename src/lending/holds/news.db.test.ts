import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { PASSWORD } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, HOUR } from '../../base/clock.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { createReminders } from '../reminders/service.js';

/** Heidi's only copy is set aside for Mia, who has been mailed so. Cleo is next. */
async function withReadyHold() {
  const site = await lendingSite();
  const { lending, clock } = site;
  const mia = await site.signedIn('member', 'mia', { email: 'mia@example.org' });
  const book = await site.shelve('Heidi', ['1']);
  await site.lend('1', site.ada);
  await site.reserve(book, mia.user);
  await site.reserve(book, site.cleo);
  const { hold } = await site.takeBack('1');

  const outbox: string[] = [];
  const mail = {
    isAvailable: true,
    defineLetter:
      (_, { draft }) =>
      async (payload) =>
        void outbox.push((await (await draft(payload)).write()).text),
  };
  const reminders = createReminders({
    ...site,
    mail,
    jobs: createJobs({ ...site, timeZone: 'UTC' }),
  });
  const newMail = async () => (await reminders.sendNow(OPERATOR), outbox.splice(0).join());
  async function after(days: number) {
    clock.set(new Date(clock.now() + days * DAY).toISOString());
    await lending.holds.expire();
  }
  expect(await newMail()).toContain('Please collect it');
  const ownPage = async () => (await mia.get('/account/loans')).text();
  return { ...site, mia, book, hold, newMail, after, ownPage };
}

const WITHDRAWN = 'The copy that was set aside';

test.each([
  ['expires', ({ after }) => after(8), 'not collected in time'],
  [
    'is cancelled by staff',
    ({ lending, hold }) => lending.holds.cancel(OPERATOR, hold.id),
    'cancelled',
  ],
  ['is lent to another', ({ lend, ben }) => lend('1', ben, { override: ['held'] }), WITHDRAWN],
  [
    'loses its only copy',
    ({ loans, hold }) => loans.markLost(OPERATOR, hold.copyId),
    'o copy left',
  ],
  [
    'has its only copy deleted',
    ({ copies, hold }) => copies.remove(OPERATOR, hold.copyId),
    'o copy left',
  ],
  [
    'has its book deleted',
    ({ deletion, book }) => deletion.ofBooks(OPERATOR, [book.id]),
    'no copy',
  ],
  [
    'is cancelled, and its book deleted at once,',
    async ({ lending, hold, deletion, book }) => {
      await lending.holds.cancel(OPERATOR, hold.id);
      await deletion.ofBooks(OPERATOR, [book.id]);
    },
    'cancelled',
  ],
  [
    'has one of two copies deleted',
    async ({ copies, hold, book }) => {
      await copies.add(OPERATOR, book.id, {});
      await copies.remove(OPERATOR, hold.copyId);
    },
    WITHDRAWN,
  ],
])(
  'a member whose ready hold %s is told once by mail, and on their page',
  async (_, act, words) => {
    const site = await withReadyHold();
    await site.addBook('Kim');
    await act(site);
    expect(await site.newMail()).toContain(words);
    expect(await site.newMail()).toBe('');

    // A session does not last for the days that a pickup takes.
    await site.mia.post('/login', { screenName: 'mia', password: PASSWORD });
    expect(await site.ownPage()).toContain(words);
    expect((await site.mia.get('/')).text()).toContain(words);
    const staff = await site.signedIn('librarian', 'other');
    expect((await staff.get('/reminders/slips?everyone=on')).text()).toContain(words);
  },
);

test('a member is not told of their own cancellation, or of one that a new hold has overtaken', async () => {
  const { lending, mia, hold, book, reserve, newMail, ownPage } = await withReadyHold();
  await lending.holds.cancel(OPERATOR, hold.id);
  expect(await ownPage()).toContain('Hold cancelled by the library');
  await lending.holds.cancel(mia.user, (await reserve(book, mia.user)).id);
  expect(await newMail()).toBe('');
  expect(await ownPage()).not.toContain('Heidi');
});

test('a deleted book is named to those who waited, and they hear when it is back', async () => {
  const { deletion, undo, book, newMail, ownPage, lending, cleo, after } = await withReadyHold();
  const { changeId } = await deletion.ofBooks(OPERATOR, [book.id]);
  expect(await newMail()).toMatch(/Your hold has ended.*\n- Heidi/);
  expect(await ownPage()).toContain('Heidi Hold ended: no copy left');
  await undo.undo(OPERATOR, changeId);
  expect(await newMail()).toContain('Please collect it');
  expect(await ownPage()).not.toContain('Hold ended');

  await deletion.ofBooks(OPERATOR, [book.id]);
  expect(await lending.overview.endedHolds(OPERATOR, cleo.id)).toHaveLength(1);
  await after(31);
  expect(await lending.overview.endedHolds(OPERATOR, cleo.id)).toEqual([]);
});

test.each([
  ['at once', () => undefined, null],
  ['after the mail', ({ newMail }) => newMail(), 'withdrawn'],
  ['two hours later', ({ clock }) => clock.advance(2 * HOUR), 'withdrawn'],
])('a return that is undone at the desk %s', async (_, meanwhile, news) => {
  const site = await withReadyHold();
  const { shelve, lend, reserve, librarian, mia, ada, standing, newMail } = site;
  const emma = await shelve('Emma', ['2']);
  await lend('2', ada);
  await reserve(emma, mia.user);
  const page = await librarian.follow(await librarian.post('/desk', { scan: '2' }));
  await meanwhile(site);
  const [, id] = /value="undo"[^]*?name="id" value="(\d+)"/.exec(page.body);
  await librarian.post('/desk', { action: 'undo', id });

  expect((await standing(mia.user)).holds.at(-1)).toMatchObject({ copyId: null, news });
  expect(await newMail()).toEqual(news ? expect.stringContaining(WITHDRAWN) : '');
});

test('a hold that is ready again on the same day is mailed again', async () => {
  const { lend, takeBack, ben, newMail } = await withReadyHold();
  await lend('1', ben, { override: ['held'] });
  expect(await newMail()).toContain(WITHDRAWN);
  await takeBack('1');
  expect(await newMail()).toContain('Please collect it');
});

test('a hold with no copy left is shown at once, and ends after 30 days without one', async () => {
  const { copies, loans, hold, book, librarian, mia, standing, after, newMail } =
    await withReadyHold();
  await loans.markLost(OPERATOR, hold.copyId);
  expect((await librarian.get('/holds')).texts('h2')).toEqual(['No copy left']);
  expect((await librarian.get('/')).text()).toContain('Holds with no copy left 2');
  for (const client of [librarian, mia]) {
    expect((await client.follow(await client.get(`/books/${book.id}`))).text()).toContain(
      'No copy left',
    );
  }

  await after(0);
  await copies.update(OPERATOR, hold.copyId, { state: 'available' });
  await after(20);
  await copies.update(OPERATOR, hold.copyId, { state: 'withdrawn' });
  await after(0);
  await after(30);
  expect((await standing(mia.user)).holds).toMatchObject([{ news: 'noCopy' }]);
  await after(1);
  expect((await standing(mia.user)).holds).toEqual([]);
  expect(await newMail()).toContain('Your hold has ended, because we have no copy');
});

test('a disabled person’s copy passes on at once, and comes back with them', async () => {
  const { accounts, lending, mia, cleo, lend, standing } = await withReadyHold();
  const lists = () => lending.overview.holds(OPERATOR);
  await accounts.disable(OPERATOR, mia.user.id);
  expect(await lists()).toMatchObject({ ready: [{ userId: cleo.id }], waiting: [] });
  await accounts.enable(OPERATOR, mia.user.id);
  expect(await lists()).toMatchObject({
    ready: [{ name: 'mia' }],
    waiting: [{ news: null }],
  });

  await accounts.disable(OPERATOR, mia.user.id);
  await lend('1', cleo);
  await accounts.enable(OPERATOR, mia.user.id);
  expect((await standing(mia.user)).holds).toMatchObject([{ copyId: null, position: 1 }]);
});

test('the upkeep ends the holds of someone whom an earlier release disabled', async () => {
  const { db, lending, cleo, after } = await withReadyHold();
  await db.query
    .updateTable('users')
    .set({ status: 'disabled' })
    .where('id', '=', cleo.id)
    .execute();
  await after(0);
  expect((await lending.overview.holds(OPERATOR)).waiting).toEqual([]);
});

test('a ready hold is cancelled while its copy is deleted, and neither fails', async () => {
  const { shelve, reserve, lending, copies, ben, cleo, standing } = await lendingSite();
  for (let round = 0; round < 12; round++) {
    const book = await shelve('Heidi', [`r${round}`]);
    const [hold, next] = [await reserve(book, ben), await reserve(book, cleo)];
    const copyId = book.copies[0].id;
    await lending.holds.offer(OPERATOR, copyId);

    // Each round begins the delete one query later.
    const cancelled = lending.holds.cancel(OPERATOR, hold.id);
    for (let query = 0; query < round; query++) await copies.ofBooks([book.id]);
    await Promise.all([cancelled, copies.remove(OPERATOR, copyId)]);
    expect((await standing(cleo)).holds.at(-1)).toMatchObject({ id: next.id, news: 'noCopy' });
  }
});

test('a loan is renewed, and its reminder says so, only if spare copies cover those who wait', async () => {
  const site = await withReadyHold();
  const { lending, mia, ben, cleo, reserve, after, newMail, standing } = site;
  await lending.holds.cancel(mia.user, site.hold.id);
  const [emma, kim] = [await site.shelve('Emma', ['2', '3']), await site.shelve('Kim', ['4', '5'])];
  const [covered, awaited] = [await site.lend('2', mia.user), await site.lend('4', mia.user)];
  await reserve(emma, ben);
  await reserve(kim, ben);
  await reserve(kim, cleo);
  await after(13);

  expect(await newMail()).toMatch(
    /or renew it\.\n- Emma .*\n\n.*by then\. Please bring it\.\n- Kim/,
  );
  expect((await standing(mia.user)).loans.map(({ isRenewable }) => isRenewable)).toEqual([
    true,
    false,
  ]);
  expect((await lending.loans.renew(mia.user, covered.id)).renewals).toBe(1);
  await expect(lending.loans.renew(mia.user, awaited.id)).rejects.toThrow('refused.awaited');
});
