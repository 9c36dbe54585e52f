import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';

test('the preview says where an account keeps another email than the list’s', async () => {
  const { signedIn, addUser } = await testSite();
  await addUser('ann', 'member', { fullName: 'Ann Lee', email: 'mum@home.example' });
  await addUser('bo', 'member', { fullName: 'Bo Ek', email: 'bo@school.example' });
  const list = 'Name,Email\nAnn Lee,ann@school.example\nBo Ek,BO@school.example';

  const librarian = await signedIn('librarian');
  const page = await librarian.post('/users/import/preview', { file: new File([list], 'a.csv') });
  expect(page.text().match(/has another email, \S+/g)).toEqual([
    'has another email, mum@home.example,',
  ]);
});
