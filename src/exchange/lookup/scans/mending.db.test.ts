import { expect, test } from 'vitest';
import { ISBNS } from '../../../../test/peers/isbn-server.js';
import { lookupSite } from '../../../../test/support/lookup-site.js';
import { OPERATOR } from '../../../base/access.js';

const [ISBN, OTHER, THIRD] = ISBNS;

/** A site where ISBN was scanned and missed, with the form behind "Type it in". */
async function withAMiss() {
  const site = await lookupSite();
  const { librarian, jobs, lookup } = site;
  await librarian.post('/scan', { isbn: ISBN, place: 'Hall' });
  await jobs.runDue();
  const form = await librarian.get((await librarian.get('/scan')).link('Type it in')!);
  const lookUp = (page, isbn) =>
    librarian.post('/books/look-up', { ...page.values(), lookUp: isbn });
  const save = (page, more = {}) =>
    librarian.post(page.all('form').find(({ id }) => id === 'book').action, {
      ...page.values(),
      ...more,
    });
  const open = async () => (await lookup.scans.overview(OPERATOR)).open.scans;
  return { ...site, form, lookUp, save, open };
}

test('“Type it in”, sent twice at once, makes one book', async () => {
  const { form, librarian, books } = await withAMiss();
  const fields = { scan: form.values().scan, title: 'Tides' };
  await Promise.all([1, 2].map(() => librarian.post('/books/looked-up', fields)));
  expect(await books.count()).toBe(1);
});

test('a miss is closed by a book that was found at the second look-up', async () => {
  const { service, form, lookUp, save, open } = await withAMiss();
  service.addEdition(OTHER, 'Birds');
  service.addEdition(THIRD, 'Tides');
  await save(await lookUp(await lookUp(form, OTHER), THIRD));
  expect(await open()).toEqual([]);
});

test('a miss is closed by looking its ISBN up on a form of its own', async () => {
  const { service, librarian, lookUp, save, open } = await withAMiss();
  service.addEdition(ISBN, 'Tides');
  await save(await lookUp(await librarian.get('/books/new'), ISBN));
  expect(await open()).toEqual([]);
});

test('a miss is closed by a copy of a book that the look-up finds in the catalogue', async () => {
  const { addBook, form, lookUp, save, open, books } = await withAMiss();
  const { id } = await addBook('Tides', { isbn: OTHER });
  expect((await save(await lookUp(form, OTHER))).location).toBe('/scan?place=Hall');
  expect(await open()).toEqual([]);
  expect((await books.get(id)).copies).toMatchObject([{}, { place: 'Hall' }]);
});

test('a look-up of a book that is catalogued without its ISBN asks', async () => {
  const { service, addBook, form, lookUp, save, open, books } = await withAMiss();
  const { id } = await addBook('Tides', { authors: ['Lee, Ann'] });
  service.addEdition(ISBN, 'Tides');
  const asked = await lookUp(form, ISBN);
  expect(asked.text()).toContain('already has a book with this title and author');
  await save(asked, { copyOf: id });
  expect(await books.get(id)).toMatchObject({ isbn: ISBN, copies: [{}, { place: 'Hall' }] });
  expect(await open()).toEqual([]);
});

test('“It is a different book” is not asked again on saving', async () => {
  const { addBook, librarian, lookUp, save, books } = await withAMiss();
  await addBook('Tides', { isbn: OTHER });
  const known = await lookUp(await librarian.get('/books/new'), OTHER);
  const page = await librarian.post('/books/look-up', { ...known.values(), isAnotherBook: 'yes' });
  await save(page, { title: 'Tides 2' });
  expect(await books.withIsbn(OTHER)).toHaveLength(2);
});

test.each([
  ['copies', [{ isbn: ISBN, copies: [{}, { place: 'Hall' }] }]],
  ['books', [{ isbn: null }, { isbn: ISBN }]],
])('a shelf scan of such a book waits, and then adds to the %s', async (answer, expected) => {
  const { service, addBook, librarian, jobs, books } = await lookupSite();
  const { id } = await addBook('Tides', { authors: ['Ann Lee'] });
  service.addEdition(ISBN, 'Tides');
  await librarian.post('/scan', {
    ...(await librarian.get('/scan')).values(),
    isbn: ISBN,
    place: 'Hall',
  });
  await jobs.runDue();
  expect(await books.count()).toBe(1);

  const buttons = (await librarian.get('/scan')).all('button');
  await librarian.post(buttons.find(({ formaction }) => formaction?.endsWith(answer))!.formaction);
  await jobs.runDue();
  expect(await books.getMany([id, id + 1])).toMatchObject(expected);
});
