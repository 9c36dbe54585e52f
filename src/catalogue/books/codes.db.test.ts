import { expect, test } from 'vitest';
import { atTheDesk } from '../../../test/support/desk.js';
import { lookupSite } from '../../../test/support/lookup-site.js';

const UPC = '036000291452';
const ISBN = '9780306406157';

test('a barcode in the wrong one of the two fields goes to the other, if there is room', async () => {
  const { librarian, books } = await lookupSite();
  await librarian.post('/books', { title: 'A', isbn: `0${UPC}` });
  await librarian.post('/books', { title: 'B', code: ISBN });
  expect(await books.getMany([1, 2])).toMatchObject([
    { isbn: null, code: UPC },
    { isbn: ISBN, code: null },
  ]);
  const both = await librarian.post('/books', { title: 'C', isbn: UPC, code: '0028-0836' });
  expect(both.fieldErrors().isbn).toContain('This is an EAN, UPC or ISSN');
});

test('a code is found by search, the look-up, a shelf scan and a move, and no service is asked', async () => {
  const { librarian, visitor, addBook, service, jobs } = await lookupSite();
  await addBook('Matilda', { kind: 'film', code: UPC });
  await addBook('Kim');
  expect((await visitor.get(`/books?q=0${UPC}`)).texts('cite')).toEqual(['Matilda']);
  expect((await librarian.get(`/copies/2/move?q=${UPC}`)).text()).toContain('Matilda');

  const lookUp = (code) => librarian.post('/books/look-up', { lookUp: code, fromPage: 'yes' });
  expect((await lookUp(UPC)).text()).toContain('already has this code. Matilda Film');
  expect((await lookUp('9770028083002')).values()).toMatchObject({ isbn: '', code: '0028-0836' });

  for (const isbn of [UPC, '4006381333931']) await librarian.post('/scan', { isbn });
  await jobs.runDue();
  const page = (await librarian.get('/scan')).text();
  expect(page).toContain('Matilda Film Already in the catalogue');
  expect(page).toContain('4006381333931 is an EAN, UPC or ISSN');
  expect(service.requests).toEqual([]);
});

test('the desk lends by a code, and asks which Matilda', async () => {
  const { shelve, scan, barcodesOf, ada } = await atTheDesk();
  await shelve('Matilda', ['1']);
  await shelve('Matilda', ['2'], { kind: 'film', code: UPC });
  await scan('C1');
  expect(await scan(UPC)).toContain('Lent to Ada Okafor Matilda Film');
  expect(await barcodesOf(ada)).toEqual(['2']);
  expect(await scan('Matilda')).toMatch(/Which do you mean.*Film/);
});
