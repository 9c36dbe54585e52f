import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

test('the home page shows staff who waits for approval, and nobody else', async () => {
  const { addUser, addBook, users, accounts, signedIn, visitor } = await testSite();
  await addBook('Emma');
  const admin = await signedIn('admin');
  const { id } = await addUser('mia', 'member', { fullName: 'Mia Brown' });
  await users.setStatus(OPERATOR, id, 'pending');

  const page = await admin.get('/');
  expect(page.texts('h2')).toContain('1 person waits for approval');
  expect(page.link('Mia Brown')).toBe(`/users/${id}`);
  for (const reader of [visitor, await signedIn('member')]) {
    expect((await reader.get('/')).text()).not.toMatch(/Mia|approval/);
  }
  await accounts.enable(OPERATOR, id);
  expect((await admin.get('/')).text()).not.toContain('approval');
});
