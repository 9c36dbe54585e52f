import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';

async function subscribed() {
  const site = await lendingSite();
  await site.shelve('Heidi', ['1']);
  await site.shelve('Emma', ['2']);
  const token = await site.lending.calendarFeeds.start(site.ada);
  const read = async () => (await site.app.inject(`/calendars/${token}/loans.ics`)).body;
  return { ...site, read, uids: async () => (await read()).match(/(?<=^UID:).*/gm) };
}

test('a calendar with nothing due holds a component, but no event', async () => {
  const { read } = await subscribed();
  const parts = (await read()).match(/(?<=^BEGIN:).*/gm);
  expect(parts).toEqual(['VCALENDAR', 'VTIMEZONE', 'STANDARD']);
});

test('a UID names the library, and outlasts a renewal', async () => {
  const { lend, ada, uids, identity, lending, librarian } = await subscribed();
  await lend('1', ada);
  const expected = [`dustjacket-loan-1-${await identity.get()}`];
  expect(await uids()).toEqual(expected);
  await lending.loans.renew(librarian.user, 1);
  expect(await uids()).toEqual(expected);
});

test('what a link of release 0.1.0 showed keeps its UID, and only that', async () => {
  const { lend, ada, uids, identity, db } = await subscribed();
  await lend('1', ada);
  const asMigrated = { last_plain_loan: -1, last_plain_hold: -1 };
  await db.query.updateTable('calendar_feeds').set(asMigrated).execute();
  expect(await uids()).toEqual(['dustjacket-loan-1']);

  await lend('2', ada);
  expect(await uids()).toEqual(['dustjacket-loan-1', `dustjacket-loan-2-${await identity.get()}`]);
});
