import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';

async function withLibrarian(settings = {}) {
  const site = await testSite(settings);
  return { ...site, librarian: await site.signedIn('librarian') };
}

test('a new book gets one copy and a page at a friendly URL', async () => {
  const { librarian, visitor } = await withLibrarian();
  const added = await librarian.post('/books', {
    title: 'The Dream of Red Mansion',
    authors: 'Cao Xueqin',
    publisher: 'Beijing Publishing House',
    isbn: '0-306-40615-2',
  });
  expect(added).toMatchObject({ status: 303, location: '/books/1-the-dream-of-red-mansion' });

  const page = await visitor.follow(added);
  expect(page.title()).toBe('The Dream of Red Mansion, by Cao Xueqin · Dustjacket');
  expect(page.texts('dd')).toEqual(['Beijing Publishing House', '9780306406157', '2 March 2026']);
  expect(page.texts('.panel')[0]).toBe('Copies Main shelf B000001 Available');
});

test('Chinese is stored, shown and found unchanged', async () => {
  const { librarian, books } = await withLibrarian();
  const page = await librarian.follow(
    await librarian.post('/books', { title: '红楼梦', authors: '曹雪芹' }),
  );

  expect(page.title()).toBe('红楼梦, by 曹雪芹 · Dustjacket');
  expect(await books.get(1)).toMatchObject({ title: '红楼梦', authors: ['曹雪芹'] });
  expect((await librarian.get(encodeURI('/books?q=楼'))).texts('cite')).toEqual(['红楼梦']);
});

test('a bare id or an outdated slug leads to the book, and keeps the query', async () => {
  const { visitor, addBook } = await testSite();
  await addBook('Emma');

  expect(await visitor.get('/books/1')).toMatchObject({ status: 301, location: '/books/1-emma' });
  expect((await visitor.get('/books/1-old?printable=true')).location).toBe(
    '/books/1-emma?printable=true',
  );
  for (const path of ['/books/2', '/books/1x', '/books/99999999999999999999']) {
    expect((await visitor.get(path)).status).toBe(404);
  }
});

test('a title that looks like HTML is text on every page, and picks no layout', async () => {
  const title = '</title><script>alert(1)</script><meta name="decorator" content="none">';
  const { librarian } = await withLibrarian();
  const fields = { title, authors: title, series: title, tags: title, place: title };
  const added = await librarian.follow(await librarian.post('/books', fields));

  const paths = ['/', '/books', '/books?view=grid', '/books/1/edit', '/books/1/delete', '/series'];
  paths.push(`/books?${new URLSearchParams({ q: title })}`, '/books/selection?action=tag&ids=1');
  for (const page of [added, ...(await Promise.all(paths.map((path) => librarian.get(path))))]) {
    expect(page.text()).toContain(title);
    expect(page.all('.masthead')).toHaveLength(1);
    expect(page.all('title')).toHaveLength(1);
    expect(
      page.all('script').filter(({ src, type }) => !src && type !== 'application/ld+json'),
    ).toEqual([]);
  }
  expect(added.title()).toContain(title);
});

test('a refused form comes back as it was typed, with each problem at its field', async () => {
  const { librarian, books } = await withLibrarian();
  const typed = { title: ' ', authors: 'Ann Lee', year: 'last year', isbn: '0306406153' };
  const page = await librarian.post('/books', typed);

  expect(page.status).toBe(422);
  expect(page.title()).toBe('Error: Add a book · Dustjacket');
  expect(page.values()).toMatchObject(typed);
  expect(page.fieldErrors()).toEqual({
    title: 'Fill in “Title”.',
    year: '“Year” must be a whole number, in digits.',
    isbn: 'The ISBN’s last digit does not match. Check it against the book, or leave it empty.',
  });
  expect(page.link('Fill in “Title”.')).toBe('#field-title');
  expect(await books.count()).toBe(0);
});

test('limits count characters, and name themselves', async () => {
  const { librarian } = await withLibrarian();
  expect((await librarian.post('/books', { title: '𠮷'.repeat(1000) })).status).toBe(303);

  const tags = Array.from({ length: 201 }, (_, i) => `tag ${i}`).join();
  const page = await librarian.post('/books', { title: 'x'.repeat(1001), tags });
  expect(page.fieldErrors()).toEqual({
    title: '“Title” is too long. Shorten it to 1,000 characters.',
    tags: '“Tags” has too many entries. The most is 200.',
  });
  const huge = await librarian.post('/books', { title: 'x'.repeat(2 ** 20) });
  expect([huge.status, huge.text()]).toEqual([413, expect.stringContaining('1 MiB')]);
});

test('a taken barcode leaves no book behind', async () => {
  const { librarian, books, visitor } = await withLibrarian();
  await librarian.post('/books', { title: 'Emma', barcode: '00042' });
  const page = await librarian.post('/books', { title: 'Persuasion', barcode: '00042' });

  expect(page.fieldErrors().barcode).toMatch(/Another copy has this barcode/);
  expect(await books.count()).toBe(1);
  expect((await visitor.get('/books?q=persuasion')).texts('cite')).toEqual([]);
});

test('an edit changes only what it sends, and splits no name that it left alone', async () => {
  const { librarian, books, addBook } = await withLibrarian();
  const kept = {
    authors: ['Smith & Sons'],
    tags: ['Lee, Ann'],
    extra: { Donor: 'Bo' },
    year: 1815,
  };
  await addBook('Emma', kept);

  await librarian.post('/books/1', { version: 1, title: 'Emma II' });
  const form = await librarian.get('/books/1/edit');
  await librarian.post('/books/1', { ...form.values(), publisher: 'Murray', removeCover: '' });

  expect(await books.get(1)).toMatchObject({
    ...kept,
    title: 'Emma II',
    publisher: 'Murray',
    version: 3,
  });
});

test('the second of two editors sees both versions, and saving again loses nothing', async () => {
  const { librarian, signedIn, books, addBook } = await withLibrarian();
  await addBook('Emma');
  const other = await signedIn('librarian', 'bo');
  const opened = (await librarian.get('/books/1/edit')).values();

  await other.post('/books/1', { ...opened, publisher: 'Murray', year: '1816' });
  const page = await librarian.post('/books/1', { ...opened, tags: 'Romance', year: '1815' });

  expect(page.status).toBe(409);
  expect(page.texts('tr')).toEqual([
    'Saved by bo Your version',
    'Publisher Murray',
    'Year 1816 1815',
    'Tags Romance',
  ]);
  await librarian.post('/books/1', page.values());
  expect(await books.get(1)).toMatchObject({ publisher: 'Murray', year: 1815, tags: ['Romance'] });
});

test('an edit from the list goes back to that list, and never to another site', async () => {
  const { librarian, addBook } = await withLibrarian();
  await addBook('Emma');
  const back = '/books?sort=year&order=desc';
  const form = await librarian.get((await librarian.get(back)).link('Edit'));

  expect((await librarian.post('/books/1', form.values())).location).toBe(back);
  const elsewhere = { version: 2, back: '//other.example' };
  expect((await librarian.post('/books/1', elsewhere)).location).toBe('/books/1-emma');
});

test('a delete asks first, says what else goes, and refuses a version that it did not see', async () => {
  const { librarian, books, addBook } = await withLibrarian();
  await addBook('Emma', { copies: [{ barcode: '7' }, { barcode: '8' }] });
  expect((await librarian.get('/books/1/delete')).text()).toContain('Its 2 copies go with it');

  await librarian.post('/books/1', { version: 1, year: 1815 });
  expect((await librarian.post('/books/1/delete', { version: 1 })).status).toBe(409);

  const list = await librarian.follow(await librarian.post('/books/1/delete', { version: 2 }));
  expect(list.notice()).toBe('“Emma” is deleted. Undo');
  expect(await books.count()).toBe(0);
});

test('only an empty catalogue takes the sample classics', async () => {
  const { librarian, books } = await withLibrarian();
  expect((await librarian.get('/books')).texts('button')).toContain('Add sample classics');

  await librarian.post('/books/samples');
  await librarian.post('/books/samples');
  expect(await books.count()).toBe(36);
});

test('extra fields, which may hold private notes, are for librarians', async () => {
  const { librarian, visitor, addBook } = await withLibrarian();
  await addBook('Emma', { extra: { Notes: 'Bought from Bo' } });

  expect((await librarian.get('/books/1-emma')).text()).toContain('Bought from Bo');
  expect((await visitor.get('/books/1-emma')).text()).not.toContain('Bought from Bo');
});

test('an edition is typed, shown, found, kept by an older script, and in the history', async () => {
  const { librarian, visitor } = await withLibrarian();
  expect((await librarian.get('/books/new')).texts('label')).toContain('Edition');
  const added = await librarian.post('/books', { title: 'Emma', edition: 'Centenary' });
  expect((await visitor.follow(added)).texts('dd')).toContain('Centenary');
  expect((await visitor.get('/books?q=centenary')).texts('cite')).toEqual(['Emma']);

  await librarian.post('/books/1', { version: 1, year: 1815 });
  expect((await visitor.get('/api/v1/books/1')).json()).toMatchObject({ edition: 'Centenary' });
  await librarian.post('/books/1', { version: 2, edition: 'Second' });
  const history = await librarian.get('/books/1/history');
  expect(history.texts('tr')).toContain('Edition Centenary Second');
});
