import { expect, test } from 'vitest';
import { lendingSite } from '../../../../test/support/lending-library.js';
import { OPERATOR } from '../../../base/access.js';

const YEAR = { 'to:0': '5A', 'to:1': '6A', 'leaves:2': 'on', leavers: 'delete' };

/** Al is in 4A, Bo in 5A, and Cy and Di in 6A. Cy has Heidi, and Di waits for it. */
async function withSchool() {
  const site = await lendingSite();
  const { librarian, users } = site;
  const pupil = (name: string, group: string) => site.addUser(name, 'member', { group });
  const [al, bo] = [await pupil('al', '4A'), await pupil('bo', '5A')];
  const [cy, di] = [await pupil('cy', '6A'), await pupil('di', '6A')];
  const heidi = await site.shelve('Heidi', ['1']);
  await site.lend('1', cy);
  await site.reserve(heidi, di);

  const send = (page, fields) => librarian.post('/users/year-end', { ...page.values(), ...fields });
  const review = async (fields) => send(await librarian.get('/users/year-end'), fields);
  const confirm = (page, fields = {}) => send(page, { step: 'confirm', ...fields });
  const roll = async () =>
    (await users.all(OPERATOR))
      .filter(({ group }) => group)
      .map((user) => `${user.screenName} ${user.group} ${user.status}`);
  const undo = async (page) => {
    const { action } = page.all('form').find((form) => /undo$/.test(form.action));
    return librarian.follow(await librarian.post(action));
  };
  return { ...site, al, bo, cy, di, heidi, pupil, send, review, confirm, roll, undo };
}

test('the confirmation and the result name everyone, and one step undoes it all', async () => {
  const { review, confirm, roll, undo, standing, di } = await withSchool();
  const before = await roll();

  const plan = await review(YEAR);
  expect(await roll()).toEqual(before);
  expect(plan.text()).toContain('To be deleted from 6A: 1 person di Holds that will end: Heidi');
  expect(plan.text()).toMatch(
    /To be disabled in 6A: 1 person They have books out.* cy Books out: Heidi/,
  );
  expect(plan.text()).toContain('To move from 5A to 6A: 1 person bo');

  const result = await confirm(plan);
  expect(result.text()).toContain('Deleted from 6A: 1 person di');
  expect(result.text()).toContain('Moved from 4A to 5A: 1 person al');
  expect(await roll()).toEqual([
    'al 5A active',
    'bo 6A active',
    'cy 6A (left 2 March 2026) disabled',
  ]);
  expect((await confirm(plan, { formKey: '' })).status).toBe(409);

  expect((await undo(result)).notice()).toBe(
    'Undone: Ended the year. Moved: 2. Disabled: 1. Deleted: 1.',
  );
  expect(await roll()).toEqual(before);
  expect((await standing(di)).holds).toMatchObject([{ title: 'Heidi' }]);
});

test('moving into a group that stays is asked about first', async () => {
  const { review, confirm, send, roll } = await withSchool();
  const plan = await review({ 'to:1': '6a' });
  expect(plan.texts('p.warning')).toEqual([
    'The people of 5A and 6A would all be in one group, 6a.',
  ]);
  expect((await send(plan, { step: 'change', formKey: '' })).values()['to:1']).toBe('6a');

  const unticked = await confirm(plan);
  expect(Object.keys(unticked.fieldErrors())).toEqual(['merge']);
  expect(await roll()).toContain('bo 5A active');
  await confirm(unticked, { merge: 'on' });
  expect(await roll()).toContain('bo 6a active');
});

test('a plan that has changed is shown again, and not carried out', async () => {
  const { review, confirm, roll, takeBack, pupil } = await withSchool();
  const plan = await review(YEAR);
  await takeBack('1');
  await pupil('ed', '6A');

  const again = await confirm(plan);
  expect(again.status).toBe(409);
  expect(again.text()).toContain('To be deleted from 6A: 3 people');
  expect(await roll()).toHaveLength(5);
  await confirm(again);
  expect(await roll()).toEqual(['al 5A active', 'bo 6A active']);
});

test('undoing leaves later edits and staff alone, and says so', async () => {
  const { review, confirm, roll, undo, users, al, bo, cy } = await withSchool();
  const result = await confirm(await review(YEAR));
  const edit = async ({ id }, changes) =>
    users.update(OPERATOR, id, (await users.byId(id)).version, changes);
  await edit(al, { group: '5B' });
  await edit(bo, { fullName: 'Bo Ek' });
  await edit(cy, { role: 'librarian' });

  const changes = await undo(result);
  expect(changes.text()).toContain('Put in another group since, and left there: al.');
  expect(changes.text()).toContain('Made staff since, and left as they are: cy.');
  expect(await roll()).toEqual([
    'al 5B active',
    'bo 5A active',
    'cy 6A (left 2 March 2026) disabled',
    'di 6A active',
  ]);
  expect((await users.byId(bo.id)).fullName).toBe('Bo Ek');
});

test('one person is found and brought back, and the rest can still be undone', async () => {
  const { review, confirm, roll, undo, librarian, pupil } = await withSchool();
  await pupil('ed', '6A');
  const before = await roll();
  const result = await confirm(await review(YEAR));

  const found = await librarian.get('/users/deleted?q=DI+6a');
  const buttons = found.all('form').filter(({ action }) => /restore$/.test(action));
  expect(buttons).toHaveLength(1);
  expect((await librarian.follow(await librarian.post(buttons[0].action))).notice()).toBe(
    'di is back.',
  );
  expect((await roll()).join()).not.toContain('ed 6A');
  expect((await undo(result)).text()).toContain('di had been brought back already.');
  expect(await roll()).toEqual(before);
});

test('a copy does not pass from leaver to leaver, and the queue is back after the undo', async () => {
  const site = await withSchool();
  const { review, confirm, undo, heidi, reserve, lending, stateOf } = site;
  await reserve(heidi, await site.pupil('ed', '6A'));
  await site.takeBack('1');
  const before = await lending.overview.holds(OPERATOR);

  for (const leavers of ['disable', 'delete']) {
    const result = await confirm(await review({ 'leaves:2': 'on', leavers }));
    expect(await stateOf('1')).toBe('available');
    await undo(result);
    expect(await lending.overview.holds(OPERATOR)).toEqual(before);
    expect(await stateOf('1')).toBe('held');
  }
});
