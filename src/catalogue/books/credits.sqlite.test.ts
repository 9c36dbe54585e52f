import { expect, test } from 'vitest';
import { sentBy } from '../../../test/support/editing.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

const BOOK = {
  authors: ['Bo "Boz" Ek', 'Ana Garcia Soto'],
  credits: [
    { name: 'Bo "Boz" Ek', role: 'translator' },
    { name: 'Ana Garcia Soto', filedAs: 'Garcia Soto, Ana' },
  ],
};

async function withBook() {
  const site = await testSite();
  const { get, post, follow } = await site.signedIn('librarian');
  await site.addBook('Tides', BOOK);
  const edit = async (more: object) =>
    post('/books/1', { ...sentBy(await get('/books/1/edit')), ...more });
  const credits = async (id = 1) => (await site.books.get(id)).credits;
  return { ...site, get, post, follow, edit, credits };
}

test('a translator is shown as one, and not named in the title or the list', async () => {
  const { get, follow } = await withBook();
  const page = await follow(await get('/books/1'));
  expect(page.texts('.byline')).toEqual(['Ana Garcia Soto Bo "Boz" Ek (Translator)']);
  expect(page.texts('title')[0]).toMatch(/^Tides, by Ana Garcia Soto(?! and)/);
  expect((await get('/books')).text()).not.toContain('Boz');
});

test('the form changes a role and a filing form, and the history has both', async () => {
  const { edit, credits, get } = await withBook();
  await edit({ year: '2001' });
  expect(await credits()).toEqual(BOOK.credits);
  await edit({ 'role:Bo ”Boz” Ek': 'illustrator', 'filedAs:Ana Garcia Soto': '' });
  expect(await credits()).toEqual([{ name: 'Bo "Boz" Ek', role: 'illustrator' }]);

  const history = (await get('/books/1/history')).text();
  expect(history).toContain('Ek (Illustrator)');
  expect(history).toContain('→ Garcia Soto, Ana');
  expect((await get('/authors')).text()).toMatch(/Ek.*Soto/s);
});

test('they follow a corrected name, and not another person', async () => {
  const { edit, credits, books } = await withBook();
  await edit({ authors: 'Ana García Soto\nBo Ek' });
  expect(await credits()).toEqual([
    { name: 'Ana García Soto', filedAs: 'García Soto, Ana' },
    { name: 'Bo Ek', role: 'translator' },
  ]);
  await books.update(OPERATOR, 1, 2, { authors: ['Ana María García Soto', 'Cy Dorn'] });
  expect(await credits()).toEqual([
    { name: 'Ana María García Soto', filedAs: 'García Soto, Ana María' },
  ]);
});

test('a post with only the released fields leaves them', async () => {
  const { post, credits } = await withBook();
  const sent = { version: '1', title: 'Tide', authors: BOOK.authors.join('\n') };
  expect((await post('/books/1', sent)).status).toBe(303);
  expect(await credits()).toEqual(BOOK.credits);
});

test('one name to a line is taken as typed, but for a role in brackets', async () => {
  const { get, post, books } = await withBook();
  const lines = ['Earth, Wind & Fire', 'Diana, Princess of Wales', 'Ann Lee & Bo Ek', '0'];
  const authors = [...lines, 'Ed Gray (trans.)'].join('\r\n');
  await post('/books', { ...(await get('/books/new')).values(), title: 'Hills', authors });
  expect(await books.get(2)).toMatchObject({
    authors: [...lines, 'Ed Gray'],
    credits: [{ name: 'Ed Gray', role: 'translator' }],
  });
});

test.each([
  ['Diana, Princess of Wales', ['Diana, Princess of Wales']],
  ['DUPONT Jean', ['DUPONT Jean']],
  ['McBain, Ed', ['Ed McBain']],
  ['Homer, Robert Fagles', ['Homer', 'Robert Fagles']],
])('the single line %j gives %j', async (authors, names) => {
  const { edit, books } = await withBook();
  await edit({ authors });
  expect((await books.get(1)).authors).toEqual(names);
});

test('a role for someone who is not among the authors is refused', async () => {
  const { books } = await withBook();
  const credits = [{ name: 'Cy Dorn', role: 'editor' }];
  await expect(books.update(OPERATOR, 1, 1, { credits })).rejects.toThrow('credits.unknown');
});

test('a merge fills in those that the kept book lacks', async () => {
  const { addBook, post, credits } = await withBook();
  await addBook('Tides', { authors: ['Ana Garcia Soto'] });
  await post('/books/selection', { action: 'merge', ids: ['1', '2'], keep: '2' });
  expect(await credits(2)).toEqual([BOOK.credits[1]]);
});
