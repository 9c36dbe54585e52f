import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

async function withSchool() {
  const site = await testSite();
  const teacher = await site.signedIn('librarian', 'teacher', { group: '5A' });
  for (const [name, group] of Object.entries({ al: '4A', bo: '5A', cy: '5a', di: '6A' })) {
    await site.addUser(name, 'member', { group });
  }
  // Without `step`, as a script sends it.
  const { step: _step, formKey: _key, ...form } = (await teacher.get('/users/year-end')).values();
  const send = (fields: object) => teacher.post('/users/year-end', { ...form, ...fields });
  const roll = async () =>
    (await site.users.all(OPERATOR)).map(
      (user) => `${user.screenName} ${user.group} ${user.status}`,
    );
  return { ...site, teacher, send, roll };
}

test('all groups move up or leave in one step, once, and staff stay', async () => {
  const { teacher, send, roll } = await withSchool();
  const year = { 'to:0': '5A', 'to:1': '6A', 'leaves:2': 'on' };

  const groups = await teacher.follow(await send(year));
  expect(groups.notice()).toContain('Moved: 3. Disabled: 1. Deleted: 0.');
  expect((await send(year)).status).toBe(409);
  expect(await roll()).toEqual([
    'al 5A active',
    'bo 6A active',
    'cy 6A active',
    'di 6A (left 2 March 2026) disabled',
    'teacher 5A active',
  ]);
});

test('someone with a book out is not deleted, alone or with their group', async () => {
  const { addBook, loans, users, teacher, send, roll } = await withSchool();
  const { id } = (await users.byScreenName('bo'))!;
  const { copies } = await addBook('Heidi');
  await loans.lend(OPERATOR, { copyId: copies[0].id, userId: id });

  const alone = await teacher.post(`/users/${id}/delete`);
  expect(alone.status).toBe(409);
  expect(alone.text()).toContain('still has books out');

  await send({ 'leaves:1': 'on', leavers: 'delete' });
  expect(await roll()).toEqual([
    'al 4A active',
    'bo 5A (left 2 March 2026) disabled',
    'di 6A active',
    'teacher 5A active',
  ]);
});

test('a group that both moves and leaves is refused, and nobody moves', async () => {
  const { send, roll } = await withSchool();
  const before = await roll();

  const page = await send({ 'to:0': '5A', 'to:2': '7A', 'leaves:2': 'on' });
  expect(page.text()).toContain('6A cannot both move up and leave');
  expect(page.values()).toMatchObject({ 'to:0': '5A' });
  expect((await send({})).status).toBe(422);
  expect(await roll()).toEqual(before);
});
