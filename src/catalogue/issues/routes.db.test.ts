import { expect, test } from 'vitest';
import { atTheDesk } from '../../../test/support/desk.js';
import { submit } from '../../../test/support/forms.js';
import { testSite } from '../../../test/support/library.js';

const NATURE = { kind: 'magazine', code: '0028-0836' };
const SCANNED = '977002808300212';

test('the next issue is filled in, says what was guessed, and is no twin until it exists', async () => {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  const last = { seriesNumber: '12', subtitle: 'December 2026', year: 2026, description: 'Eels' };
  await site.addBook('Formula 1', { ...NATURE, ...last, copies: [{ place: 'Rack' }] });
  const open = async () =>
    librarian.get((await librarian.get('/books/1-formula-1')).link('Add the next issue'));

  const form = await open();
  expect(form.text()).toContain('“January 2027”, after “December 2026”');
  expect((await submit(librarian, form, '/books')).status).toBe(303);
  expect(await site.books.get(2)).toMatchObject({
    ...NATURE,
    title: 'Formula 1',
    seriesNumber: '13',
    subtitle: 'January 2027',
    year: 2027,
    description: null,
    copies: [{ place: 'Rack' }],
  });
  expect((await submit(librarian, await open(), '/books')).status).toBe(409);
});

test('an ISSN that several issues share lends none until one is chosen', async () => {
  const { shelve, scan, press, barcodesOf, ada, librarian } = await atTheDesk();
  await shelve('Nature', ['1'], { ...NATURE, seriesNumber: '4711' });
  await shelve('Nature', ['2'], { ...NATURE, seriesNumber: '4712' });
  await scan('C1');
  expect(await scan(SCANNED)).toMatch(/2 records have this code.*Magazine · 4712.*4711/);
  for (const barcode of [SCANNED, 'Nature']) {
    const refused = await librarian.post('/loans', { barcode, screenName: 'ada' });
    expect(refused.text()).toContain('fits 2 different records');
  }
  expect(await barcodesOf(ada)).toEqual([]);
  expect(await press('4711')).toContain('Lent to Ada Okafor Nature Magazine');
  expect(await barcodesOf(ada)).toEqual(['1']);
});
