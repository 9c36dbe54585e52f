import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

test('availability, each shelf and Reserve come before the ISBN', async () => {
  const { addBook, copies, signedIn } = await testSite();
  const { id } = await addBook('Emma', { isbn: '9780141439587', callNumber: 'FIC AUS' });
  await copies.add(OPERATOR, id, { place: 'Main shelf' });
  await copies.add(OPERATOR, id, { place: 'Hall', callNumber: 'LARGE AUS' });

  const page = await (await signedIn('member')).get('/books/1-emma');
  expect(page.text()).toMatch(
    /3 available Main shelf FIC AUS Hall LARGE AUS Reserve .*ISBN 9780141439587/,
  );
});

test('a book that is out names no shelf, and says when it is due', async () => {
  const { addBook, addUser, lending, visitor } = await testSite();
  await addBook('Emma', { callNumber: 'FIC AUS' });
  const { id: userId } = await addUser('ada');
  await lending.loans.lend(OPERATOR, { copyId: 1, userId, override: [] });

  const [box] = (await visitor.get('/books/1-emma')).texts('.whereabouts');
  expect(box).toMatch(/^On loan Due back [^.]+\. Sign in to reserve it$/);
});
