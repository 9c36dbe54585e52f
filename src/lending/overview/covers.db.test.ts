import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

const PICTURE = '/covers/ab/cd-small.webp';

test('loans, holds and the desk show each book’s picture, or else its colours', async () => {
  const { addBook, db, lending, signedIn } = await testSite();
  const [emma] = [await addBook('Emma'), await addBook('Dune')];
  await db.query.updateTable('books').set({ cover: 'ab/cd' }).where('id', '=', emma.id).execute();
  const [ada, staff] = [await signedIn('member'), await signedIn('librarian')];
  const borrower = ada.user.id;
  await staff.post('/desk', { scan: emma.copies[0]!.barcode, borrower });
  await lending.holds.place(OPERATOR, 2, borrower);

  const thumbs = async (client: typeof ada, path: string) =>
    (await client.get(path)).all('.thumb').map((thumb) => thumb.src ?? thumb.class);
  const colours = 'thumb cloth-2 pattern-2';
  expect(await thumbs(ada, '/account/loans')).toEqual([PICTURE, colours]);
  expect(await thumbs(staff, '/loans')).toEqual([PICTURE]);
  expect(await thumbs(staff, '/holds')).toEqual([colours]);
  const desk = `/desk?borrower=${borrower}&answered=true`;
  expect(await thumbs(staff, desk)).toEqual([PICTURE, PICTURE, colours]);
});
