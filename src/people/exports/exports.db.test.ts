import { buffer, text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { guessColumns } from '../accounts/class-list/columns.js';
import { peopleIn } from '../accounts/class-list/person.js';
import { readClassList } from '../accounts/class-list/read.js';

async function withPeople() {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  await site.addUser('ann', 'member', { fullName: '=1+1, Ann', cardNumber: '007', group: '5.0' });
  await site.addUser('bo', 'member', { fullName: 'Bo Ek', cardNumber: '42.0', group: '-' });
  await site.accounts.disable(OPERATOR, (await site.addUser('cy', 'member')).id);
  return { ...site, librarian };
}

test('the file has no secret, and no cell that a spreadsheet would run or spoil', async () => {
  const { people } = await withPeople();
  const file = await text(await people.peopleExports.write(OPERATOR, 'csv', { group: '5.0' }));
  expect(file.trim().split('\r\n')).toEqual([
    'full_name,group_name,card_number,email,screen_name,role,status',
    expect.stringMatching(/^"'=1\+1, Ann",5\.0,'007,[^,]*,ann,member,active$/),
  ]);
});

test.each(['csv', 'xlsx'])('the %s file imports again with no change', async (format) => {
  const { people, accounts, users } = await withPeople();
  const before = await users.all(OPERATOR);
  const { table } = await readClassList(
    await buffer(await people.peopleExports.write(OPERATOR, format)),
  );
  const listed = peopleIn(table, { columns: guessColumns(table), group: null, noHeader: false });

  const { counts } = await accounts.classLists.import(OPERATOR, listed);
  // The librarian and the disabled account are left out.
  expect(counts).toEqual({ added: 0, updated: 0, unchanged: 2, failed: 2 });
  expect(await users.all(OPERATOR)).toEqual(before);
});

test('the list of people offers those that it shows, to librarians only', async () => {
  const { librarian, signedIn } = await withPeople();
  const links = (await librarian.get('/users?q=bo')).all('a').map(({ href }) => href);
  const file = await librarian.get(links.find((href) => href?.endsWith('format=csv')));
  expect(file.text()).toContain('Bo Ek');
  expect(file.text()).not.toContain('Ann');
  expect((await (await signedIn('member')).get('/users/export')).status).toBe(403);
});
