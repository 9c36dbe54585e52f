import { expect, test } from 'vitest';
import { siteWithHeidi } from '../../../test/support/undoing.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { tableNames } from '../../platform/db/introspection.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { createUndo } from '../../platform/undo/service.js';

async function withSteps() {
  const site = await siteWithHeidi();
  const { users, accounts, deletion, history, ben } = site;
  const steps = {
    deleteBook: () => deletion.ofBooks(OPERATOR, [1]),
    bookBack: () => history.undelete(OPERATOR, 1),
    deleteBen: () => users.remove(OPERATOR, ben.id),
    benBack: () => users.bringBack(OPERATOR, 1),
    disableBen: () => accounts.disable(OPERATOR, ben.id),
    enableBen: () => accounts.enable(OPERATOR, ben.id),
  };
  async function take(names: string) {
    for (const name of names.split(' ')) await steps[name]();
  }
  return { ...site, take };
}

test.each([
  'deleteBook deleteBen benBack bookBack',
  'deleteBook deleteBen bookBack benBack',
  'deleteBen deleteBook bookBack benBack',
  'deleteBen deleteBook benBack bookBack',
  'disableBen deleteBook enableBen bookBack',
  'deleteBook disableBen bookBack enableBen',
])('a hold is back in its place, with its copy, after %s', async (names) => {
  const { take, queueOf, stateOf } = await withSteps();
  await take(names);
  expect(await queueOf()).toEqual([
    ['Ben', '1'],
    ['Cleo', null],
  ]);
  expect(await stateOf('1')).toBe('held');
});

test.each(['deleteBook deleteBen', 'deleteBen deleteBook'])(
  'after %s, a hold that the history rule has reached stays anonymous',
  async (names) => {
    const { take, setRules, jobs, clock, state, ben } = await withSteps();
    await setRules({ historyDays: 7 });
    await jobs.runDue();
    await take(names);
    clock.advance(9 * DAY);
    await jobs.runDue();
    await take('benBack bookBack');
    expect((await state()).holds.map((hold) => hold.user_id)).not.toContain(ben.id);
  },
);

test('a deleted book keeps nothing of someone who is erased', async () => {
  const site = await withSteps();
  const { take, clock, state, db, users, cleo } = site;
  const jobs = createJobs({ ...site, timeZone: 'UTC' });
  createUndo({ db, clock, jobs });
  await jobs.runDue();
  await take('deleteBook deleteBen');
  clock.advance(32 * DAY);
  await users.eraseDeleted();
  await jobs.runDue();

  expect((await state()).parked.map((hold) => hold.user_id)).toEqual([null, cleo.id]);
  for (const name of await tableNames(db)) {
    const rows = await db.query
      .selectFrom(name as never)
      .selectAll()
      .execute();
    expect(JSON.stringify(rows), name).not.toMatch(/Lindqvist|\bben\b/i);
  }
});
