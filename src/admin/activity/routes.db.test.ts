import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { Forbidden } from '../../base/errors.js';

/** A site where something happened at each of `times`, and a librarian signs in `now`. */
async function siteWith(times: string[], now: string, { zone = 'UTC', kind = 'book' } = {}) {
  const site = await testSite({ TIME_ZONE: zone });
  const user = await site.addUser('kim');
  for (const time of times) {
    site.clock.set(time);
    await site.activity.record(user, kind);
  }
  site.clock.set(now);
  const librarian = await site.signedIn('librarian');
  const csv = async (path) => (await librarian.get(path)).body.trim().split('\r\n');
  return { ...site, user, librarian, csv };
}

test('the hourly report has the last 24 whole hours, and the empty ones are zero', async () => {
  const times =
    '06:38:09 08:44:38 08:44:49 09:09:32 12:23:22 14:25:11 15:14:20 16:11:51 23:30:44 23:45:08';
  const { librarian, csv } = await siteWith(
    times.split(' ').map((time) => `2013-09-21T${time}Z`),
    '2013-09-21T23:50Z',
  );
  const busy = { 6: 1, 8: 2, 9: 1, 12: 1, 14: 1, 15: 1, 16: 1 };
  const hours = Array.from({ length: 23 }, (_, hour) => [
    `2013-09-21 ${String(hour).padStart(2, '0')}:00`,
    String(busy[hour] ?? 0),
  ]);
  const expected = [['2013-09-20 23:00', '0'], ...hours];

  const [header, ...rows] = await csv('/activity/per-hour.csv');
  expect(header).toBe('Hour,Activities,Time zone');
  expect(rows.map((row) => row.split(',', 2))).toEqual(expected);

  const page = await librarian.get('/activity');
  expect(page.texts('td.number').slice(0, 24)).toEqual(expected.map(([, count]) => count));
  expect(page.all('rect')).toHaveLength(24 + 30);
  expect(page.text()).toContain('8 activities in the last 24 whole hours.');
  expect(page.text()).toMatch(/busiest hour began on 21 September.{1,4}08:00, with 2/);
});

test('the hour that comes twice when the clocks go back has two rows', async () => {
  const times = ['2026-10-25T00:10Z', '2026-10-25T01:10Z', '2026-10-25T01:59:59.999Z'];
  const { csv, librarian } = await siteWith(times, '2026-10-25T03:00Z', { zone: 'Europe/Zurich' });

  expect((await csv('/activity/per-hour.csv')).slice(-3)).toEqual([
    '2026-10-25 02:00,1,GMT+02:00',
    '2026-10-25 02:00,2,GMT+01:00',
    '2026-10-25 03:00,0,GMT+01:00',
  ]);
  expect((await librarian.get('/activity')).text()).toContain('02:00 (GMT+01:00)');
});

test('the hour that the clocks skip has no row', async () => {
  const { csv } = await siteWith([], '2026-03-29T02:00Z', { zone: 'Europe/Zurich' });
  const rows = (await csv('/activity/per-hour.csv')).slice(1);

  expect(rows).toHaveLength(24);
  expect(rows.slice(-2).map((row) => row.slice(11, 16))).toEqual(['01:00', '03:00']);
});

test('sign-ins count for the library’s own day, in a half-hour zone too', async () => {
  const times = ['2026-03-01T18:29:59Z', '2026-03-01T18:30:00Z'];
  const site = await siteWith(times, '2026-03-02T10:00Z', {
    zone: 'Asia/Kolkata',
    kind: 'sign_in',
  });
  await site.activity.record(site.user, 'loan');
  const rows = await site.csv('/activity/sign-ins.csv');

  expect(rows).toHaveLength(31);
  expect(rows[1]).toBe('2026-02-01,0');
  expect(rows.slice(-2)).toEqual(['2026-03-01,1', '2026-03-02,2']);
});

test('a change is an activity, but not a look or the command line’s work', async () => {
  const { librarian, addBook, clock, activity } = await siteWith([], '2026-03-02T10:00Z');
  await addBook('Emma');
  await librarian.get('/books');
  await librarian.post('/books', { title: 'Persuasion' });
  clock.set('2026-03-02T11:00Z');

  // The sign-in, and Persuasion.
  expect((await activity.perHour(OPERATOR)).points.at(-1).count).toBe(2);
});

test('activities are forgotten after 90 days', async () => {
  const { db, jobs, clock } = await siteWith(['2026-03-02T10:00Z'], '2026-03-20T10:00Z');
  clock.advance(75 * DAY);
  await jobs.runDue();

  const left = await db.query.selectFrom('activities').select('kind').execute();
  expect(left).toEqual([{ kind: 'sign_in' }]);
});

test('members see no activity', async () => {
  const site = await testSite();
  const member = await site.signedIn('member');

  expect((await member.get('/activity/per-hour.csv')).status).toBe(403);
  await expect(site.activity.signInsPerDay(member.user)).rejects.toThrow(Forbidden);
});
