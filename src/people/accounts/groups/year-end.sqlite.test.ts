import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';

test('the end of the year says that a teacher leaves with the class, and marks them', async () => {
  const { signedIn, addUser } = await testSite();
  await addUser('patel', 'member', { group: '6A', borrowerType: 'Teacher' });
  const librarian = await signedIn('librarian');
  const form = await librarian.get('/users/year-end');
  expect(form.text()).toContain('A teacher who is a member of a group moves or leaves with it');

  const plan = await librarian.post('/users/year-end', { ...form.values(), 'leaves:0': 'on' });
  expect(plan.text()).toContain('To be disabled in 6A');
  expect(plan.texts('li .state')).toEqual(['Teacher']);
});
