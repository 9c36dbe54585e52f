import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

test.each([
  ['Nineteen 84', 'Penguin Classics', { filingTitle: null, seriesNumber: null }],
  ['1984', 'everyman', { filingTitle: 'Nineteen eighty-four', seriesNumber: '7' }],
  ['1984', null, { series: 'Everyman', seriesNumber: '7' }],
])('%s in %s takes a filing form or a number only if it fits', async (title, series, expected) => {
  const { addBook, selection, books } = await testSite();
  await addBook(title, { series });
  await addBook('1984', {
    filingTitle: 'Nineteen eighty-four',
    series: 'Everyman',
    seriesNumber: '7',
  });
  await selection.merge(OPERATOR, 1, 2);
  expect(await books.get(1)).toMatchObject(expected);
});

test('the page that asks before a merge tells kinds and issues apart', async () => {
  const { addBook, signedIn } = await testSite();
  await addBook('Matilda', { kind: 'film', code: '036000291452' });
  await addBook('Matilda', { kind: 'magazine', seriesNumber: '12', edition: 'May 2026' });
  const librarian = await signedIn('librarian');
  const page = await librarian.get('/books/selection?action=merge&ids=1,2');
  expect(page.texts('fieldset .choice')).toEqual([
    'Matilda Film 036000291452 · 1 copy',
    'Matilda Magazine 12 · May 2026 · 1 copy',
  ]);
});

test('the other pages that choose or confirm a record name its kind', async () => {
  const { addBook, signedIn } = await testSite();
  await addBook('Emma');
  await addBook('Matilda', { kind: 'film' });
  const librarian = await signedIn('librarian');
  await librarian.post('/wishes', { title: 'Matilda' });
  for (const path of [
    '/books/selection?action=delete&ids=1,2',
    '/copies/1/move?q=matilda',
    '/wishes/1/answer?q=matilda',
  ]) {
    expect((await librarian.get(path)).text(), path).toContain('Matilda Film');
  }
});
