import { expect, test } from '../fixtures.js';

test.beforeEach(async ({ library, signInAs, bookList }) => {
  for (let i = 1; i <= 30; i++) await library.addBook(`Book ${i}`, { tags: ['Old'] });
  await signInAs('librarian');
  await bookList.open('/books?tag=Old');
});

test('books that are ticked on two pages are deleted, and Undo in the notice brings them back', async ({
  bookList,
}) => {
  await bookList.tick('Book 2');
  await bookList.follow('Next');
  await bookList.tick('Book 27');
  await bookList.press('Delete');
  await expect(bookList.titles).toHaveText(['Book 2', 'Book 27']);
  await bookList.press('Delete 2 books');
  await expect(bookList.count).toHaveText('28 books');
  await bookList.expectAccessible();

  await bookList.press('Undo');
  await expect(bookList.notice).toHaveText('Undone: Deleted “Book 2” and 1 other book.');
  await expect(bookList.count).toHaveText('30 books');
});

test('with “Use all”, the books that are unticked are left out', async ({ bookList }) => {
  await bookList.useAllFound();
  await bookList.untick('Book 3');
  await bookList.follow('Next');
  await bookList.untick('Book 30');
  await bookList.press('Delete');
  await bookList.press('Delete 28 books');
  await expect(bookList.titles).toHaveText(['Book 3', 'Book 30']);
});

test.describe('without script', () => {
  test.use({ javaScriptEnabled: false });

  test('a button turns the page and keeps the ticks', async ({ bookList }) => {
    await bookList.tick('Book 2');
    await bookList.press('Next page, keeping the ticks');
    await bookList.tick('Book 27');
    await bookList.press('Tag');
    await expect(bookList.titles).toHaveText(['Book 2', 'Book 27']);
  });
});
