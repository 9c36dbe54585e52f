import { expect, test } from '../fixtures.js';
import type { Library } from '../library.js';

test.use({ viewport: { width: 375, height: 667 } });

async function addBooks({ addBook }: Library) {
  const inSeries = { authors: ['Ann Lee'], series: 'Moon', tags: ['Space'] };
  await addBook('Lift-off', { ...inSeries, seriesNumber: '1', year: 2001 });
  await addBook('Landing', { ...inSeries, seriesNumber: '2', year: 2002 });
  await addBook('Poems', { authors: ['Ann Lee'], year: 1990 });
  await addBook('Rockets', { tags: ['Space'], year: 2020 });
}

test('a child sorts the covers, opens a book, and is led on to the next', async ({
  library,
  bookList,
  bookPage,
}) => {
  await addBooks(library);
  await bookList.open('/books');
  await bookList.sortCoversBy('Year');
  await expect(bookList.titles).toHaveText(['Poems', 'Lift-off', 'Landing', 'Rockets']);

  await bookList.follow('Lift-off');
  await bookPage.scrollToEnd();
  await expect(bookPage.shelf('Next in the series')).toHaveText(['Landing']);
  await expect(bookPage.shelf('By the same author')).toHaveText(['Poems']);
  await expect(bookPage.shelf('Like this one')).toHaveText(['Rockets']);
  await bookPage.expectAccessible();
  await bookPage.follow('Landing');
  await expect(bookPage.heading).toHaveText('Landing');
});

test('Reserve is on a phone’s first screen, however long the title', async ({
  library,
  signInAs,
  bookPage,
}) => {
  await signInAs('member');
  for (const title of ['Emma', 'The Strange Surprising Adventures '.repeat(20).trim()]) {
    const { id } = await library.addBook(title, { description: 'Words. '.repeat(500) });
    await bookPage.open(`/books/${id}`);
    await expect(bookPage.button('Reserve')).toBeInViewport({ ratio: 1 });
  }
});

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false });

  test('the shelves are a link away', async ({ library, bookPage }) => {
    await addBooks(library);
    await bookPage.open('/books/1');
    await bookPage.follow('What to read next');
    await expect(bookPage.shelf('Next in the series')).toHaveText(['Landing']);
  });
});
