import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

async function withBooks(given) {
  const site = await testSite();
  await site.books.addMany(
    OPERATOR,
    given.map((book) => ({ title: 'Tides', ...book })),
  );
  const librarian = await site.signedIn('librarian');
  const all = () => site.books.getMany(given.map((_, i) => i + 1));
  return { ...site, librarian, all, rename: (form) => librarian.post('/rename', form) };
}

test('every spelling of a tag is renamed, and it can be undone', async () => {
  const site = await withBooks([
    { tags: ['Sea', 'Sci-Fi'] },
    { tags: ['sci fi'] },
    { tags: ['Science'] },
  ]);
  const list = await site.librarian.get('/books?tag=Sci-Fi');
  const page = await site.librarian.get(list.link('Rename or merge “Sci-Fi”'));
  expect(page.text()).toContain('This changes 2 books');
  expect(page.text()).toContain('Sci-Fi · sci fi');
  expect((await site.visitor.get('/books?tag=Sci-Fi')).text()).not.toContain('Rename');

  const form = { kind: 'tag', from: 'Sci-Fi', to: 'Space' };
  expect((await site.rename(form)).location).toBe('/books?tag=Space');
  expect((await site.all()).map(({ tags }) => tags)).toEqual([
    ['Sea', 'Space'],
    ['Space'],
    ['Science'],
  ]);
  expect((await site.rename(form)).text()).toContain('It may have been renamed already');

  await site.undo.undo(OPERATOR, 1);
  expect((await site.all()).map(({ tags }) => tags)).toEqual([
    ['Sea', 'Sci-Fi'],
    ['sci fi'],
    ['Science'],
  ]);
});

test('a merge asks first, again if the name changes, and leaves each book the name once', async () => {
  const site = await withBooks([{ tags: ['Sae', 'Moon', 'sea'] }, { tags: ['Sae'] }]);
  const form = { kind: 'tag', from: 'Sae', to: 'Sea' };
  const asked = await site.rename(form);
  expect(asked.fieldErrors().to).toContain('“Sea” is on 1 book already');
  expect((await site.rename({ ...asked.values(), to: 'Moon' })).fieldErrors().to).toContain(
    '“Moon” is on',
  );
  expect((await site.all())[1].tags).toEqual(['Sae']);
  await site.rename({ ...form, mergeInto: asked.values().mergeInto });
  expect((await site.all()).map(({ tags }) => tags)).toEqual([['Sea', 'Moon'], ['Sea']]);
});

test('an author keeps each role under a new name, and gets one filing form', async () => {
  const site = await withBooks([
    { authors: ['Bo Ek', 'A. Soto'], credits: [{ name: 'A. Soto', role: 'translator' }] },
    { authors: ['A. Soto'] },
  ]);
  const [name, filedAs] = ['Ana García Ruiz', 'García Ruiz, Ana'];
  await site.rename({ kind: 'author', from: 'A. Soto', to: name, filedAs });
  expect(await site.all()).toMatchObject([
    { authors: ['Bo Ek', name], credits: [{ name, role: 'translator', filedAs }] },
    { authors: [name], credits: [{ name, filedAs }] },
  ]);
});

test('a series keeps its numbers', async () => {
  const site = await withBooks([{ series: 'The Harbor', seriesNumber: '2' }, { series: 'Harbor' }]);
  await site.rename({ kind: 'series', from: 'Harbor', to: 'Harbour' });
  expect(await site.all()).toMatchObject([
    { series: 'Harbour', seriesNumber: '2' },
    { series: 'Harbour' },
  ]);
});
