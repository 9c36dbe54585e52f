import { expect, test } from 'vitest';
import { importingLibrary } from '../../../../test/support/importing.js';
import { PASSWORD, testSite } from '../../../../test/support/library.js';

const ISBN = '9780306406157';
const WITH_PRICE = `${ISBN}51299`;

async function stocked() {
  const site = await testSite();
  await site.addBook('Otter', { year: 1999, tags: ['River'] });
  await site.addBook('A Year among Otters');
  await site.addBook('Labelled', { copies: [{ barcode: '00042' }, { barcode: 'SHELF-END' }] });
  const api = async (query: string) => (await site.visitor.get(`/api/v1/books?${query}`)).json();
  return { ...site, api };
}

test('the page says what it took the words to mean, and leads to the exact search', async () => {
  const { visitor } = await stocked();
  const page = await visitor.get('/books?q=ottre+paperback+1999&tag=River');
  expect(page.texts('cite')).toEqual(['Otter']);
  expect(page.texts('.near')[0]).toContain(
    'No exact match: these are the nearest books. ' +
      'Taken to mean “otter”. Year: 1999. Left out: paperback.',
  );
  expect(page.link('Search for “otter”')).toBe('/books?q=otter&tag=River');
  const exact = await visitor.get(page.link('Show only exact matches')!);
  expect([exact.texts('cite'), exact.texts('.near')]).toEqual([[], []]);
  expect((await visitor.get('/books?q=ottre&page=3')).texts('cite')).toContain('Otter');
});

test('near matches are ticked only one by one, and are in no export or bulk action', async () => {
  const { signedIn } = await stocked();
  const staff = await signedIn('librarian');
  const near = await staff.get('/books?q=otters');
  expect(near.texts('cite')).toEqual(['A Year among Otters', 'Otter']);
  expect(near.text()).toContain('The first book matches exactly');
  const boxes = near.all('input').filter(({ type }) => type === 'checkbox');
  expect([boxes.map(({ name }) => name), near.link('Export')]).toEqual([['ids', 'ids'], undefined]);

  const exact = await staff.get('/books?q=otters&exact=true');
  expect(exact.link('Export')).toContain('q=otters');
  const deleting = await staff.get('/books/selection?action=delete&all=on&q=otters&near=true');
  expect(deleting.texts('cite')).toEqual(['A Year among Otters']);
});

test('the API is exact unless it is asked to forgive', async () => {
  const { api } = await stocked();
  for (const query of ['q=ottre', 'q=ottre&near=false', 'q=00042']) {
    expect(await api(query)).toEqual({ items: [], total: 0, totalIsExact: true, next: null });
  }
  expect(await api('q=the+otters+1999&near=true')).toMatchObject({
    items: [{ title: 'Otter' }],
    total: 1,
    next: null,
    near: {
      exact: 0,
      meaning: { text: 'otter', leftOut: ['the'], year: 1999, seriesNumber: null },
    },
  });
  expect(await api('q=00042&near=true')).toMatchObject({
    items: [{ title: 'Labelled' }],
    near: { exact: 0, meaning: null },
  });
  expect((await api('q=ottre&near=true&page=2')).items).toEqual([]);
});

test('a copy’s barcode finds its book, within the filters', async () => {
  const { visitor } = await stocked();
  for (const code of ['00042', '٠٠٠٤٢', 'SHELF-END']) {
    const page = await visitor.get(`/books?q=${encodeURIComponent(code)}`);
    expect(page.texts('cite'), code).toEqual(['Labelled']);
    expect(page.text()).toContain('is the barcode of a copy of “Labelled”.');
  }
  for (const query of ['q=00043', 'q=00042&tag=River']) {
    expect((await visitor.get(`/books?${query}`)).texts('cite')).toEqual([]);
  }
});

test('a barcode that is also a word of many books is pointed out above them', async () => {
  const { visitor, addBook } = await stocked();
  for (let i = 0; i < 26; i++) await addBook(`Report 00042-${i}`);
  const page = await visitor.get('/books?q=00042');
  expect(page.texts('.count')).toEqual(['26 books']);
  expect(
    (await visitor.follow(await visitor.get(page.link('Open that book')!))).texts('h1'),
  ).toEqual(['Labelled']);
});

test('an ISBN with its price is read by an import', async () => {
  const { bringIn, catalogue } = await importingLibrary();
  expect((await bringIn(`title,isbn\nTides,${WITH_PRICE}\n`)).problems).toEqual([]);
  expect(await catalogue()).toMatchObject([{ isbn: ISBN }]);
});

test('an ISBN with its price is read by the form, the API and search', async () => {
  const { signedIn, visitor, tokens, books, api } = await stocked();
  const staff = await signedIn('librarian');
  await staff.post('/books', { title: 'Tides', isbn: WITH_PRICE });
  await visitor.request({
    method: 'POST',
    url: '/api/v1/books',
    payload: { title: 'Tides again', isbn: `${ISBN} 51299` },
    headers: { authorization: `Bearer ${await tokens.issue(staff.user, 'A test', PASSWORD)}` },
  });
  expect(await books.withIsbn(ISBN)).toHaveLength(2);
  expect((await visitor.get(`/books?q=${WITH_PRICE}`)).texts('cite')).toEqual([
    'Tides',
    'Tides again',
  ]);
  expect((await api(`q=${WITH_PRICE}`)).total).toBe(2);
});
