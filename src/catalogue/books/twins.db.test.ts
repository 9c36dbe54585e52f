import { expect, test } from 'vitest';
import { picture } from '../../../test/samples/pictures.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

const ISBN = '9780141439587';
const OTHER = '9780306406157';
const HOBBIT = { title: 'The Hobbit', authors: 'J.R.R. Tolkien' };

async function withTheHobbit(more = {}) {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  const book = await site.addBook('The Hobbit', { authors: ['Tolkien, J. R. R.'], ...more });
  const save = (page, fields) =>
    librarian.post(page.all('form').find(({ id }) => id === 'book').action, {
      ...page.values(),
      ...fields,
    });
  return { ...site, librarian, book, save, empty: await librarian.get('/books/new') };
}

test.each([
  ['the same ISBN', { isbn: ISBN }, { title: 'Other', isbn: '0-14-143958-0' }, 409],
  ['an ISBN that the book lacks', {}, { ...HOBBIT, isbn: ISBN }, 409],
  ['no ISBN', { isbn: ISBN }, { ...HOBBIT, title: 'the hobbit', language: 'de' }, 409],
  ['another ISBN', { isbn: ISBN }, { ...HOBBIT, isbn: OTHER }, 303],
  ['another author', {}, { ...HOBBIT, authors: 'Ann Lee' }, 303],
])('whether a book with %s is asked about', async (_case, stored, typed, status) => {
  const { save, empty, books } = await withTheHobbit(stored);
  expect((await save(empty, typed)).status).toBe(status);
  expect(await books.count()).toBe(status === 409 ? 1 : 2);
});

test('the question keeps what was typed and chosen, for a second book or a copy', async () => {
  const { save, empty, books, book, librarian } = await withTheHobbit();
  const cover = new File([await picture(60, 90, 'red').png().toBuffer()], 'mine.png');
  const typed = { ...HOBBIT, isbn: ISBN, description: 'Signed.', place: 'Hall' };
  const asked = await save(empty, { ...typed, cover });
  expect(asked.values()).toMatchObject(typed);

  await save(asked, { isSecondBook: 'yes' });
  const withCover = { isbn: ISBN, cover: expect.any(String) };
  expect(await books.withIsbn(ISBN)).toMatchObject([{ ...withCover, description: 'Signed.' }]);

  const added = await librarian.follow(await save(asked, { copyOf: book.id, barcode: 'H2' }));
  expect(added.notice()).toBe(`Copy H2 is added to “The Hobbit”, which now has the ISBN ${ISBN}.`);
  expect(await books.get(book.id)).toMatchObject({ ...withCover, copies: [{}, { place: 'Hall' }] });
});

test('a copy that is refused changes nothing, and the form comes back', async () => {
  const { save, empty, books, book } = await withTheHobbit();
  const asked = await save(empty, { ...HOBBIT, isbn: ISBN });
  const taken = await save(asked, { copyOf: book.id, barcode: book.copies[0].barcode });
  expect(Object.keys(taken.fieldErrors())).toEqual(['barcode']);
  expect((await books.get(book.id)).isbn).toBeNull();

  await books.removeMany(OPERATOR, [book.id]);
  const gone = await save(asked, { copyOf: book.id });
  expect(gone.text()).toContain('deleted meanwhile');
  expect(gone.values()).toMatchObject(HOBBIT);
});

test('a script is not asked', async () => {
  const { librarian, books } = await withTheHobbit({ isbn: ISBN });
  await librarian.post('/books', { ...HOBBIT, isbn: ISBN });
  expect(await books.count()).toBe(2);
});
