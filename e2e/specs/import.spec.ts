import { test as base, expect, pageObject } from '../fixtures.js';
import { ImportPage } from '../pages/import-page.js';

const test = base.extend<{ importPage: ImportPage }>({ importPage: pageObject(ImportPage) });
const inTime = { timeout: 60_000 };

const STOCK = `Stock of the parish hall

What it is called;Who wrote it;Kept in;Number on the back
Žltý kľúč;Lee, Ann;Hall;0306406152
Sea Glass;Bo Ek;Attic;9.78031E+12
;Cy Fo;Hall;
Žltý kľúč;Lee, Ann;Attic;0306406152
`;

test('a librarian maps unknown columns, imports, and undoes it', async ({
  library,
  signInAs,
  importPage,
  bookList,
}) => {
  await signInAs('librarian');
  await importPage.upload('stock.csv', STOCK);
  await expect(importPage.text('Guessed from their values alone')).toBeVisible();

  await importPage.map({
    'What it is called': 'Title',
    'Who wrote it': 'Authors',
    'Kept in': 'Place',
  });
  await importPage.press('Update the preview');
  await expect(importPage.firstBooks).toHaveText(['Žltý kľúč', 'Sea Glass', 'Žltý kľúč']);

  // With no job running, the progress page stays long enough to be checked.
  await library.jobs.stop();
  await importPage.press('Import the books');
  await expect(importPage.progressBar).toBeVisible();
  library.jobs.start();

  await expect(importPage.heading).toHaveText('Imported stock.csv', inTime);
  await expect(importPage.outcome('Added')).toHaveText(['2', '4–5']);
  await expect(importPage.outcome('Updated')).toHaveText(['1', '7']);
  await expect(importPage.outcome('Refused')).toHaveText(['1', '6']);
  await expect(importPage.text('was rounded by a spreadsheet')).toBeVisible();
  expect(await importPage.download('Download the refused rows')).toContain(',Cy Fo,Hall');

  await importPage.follow('See the newest books');
  await expect(bookList.titles).toHaveText(['Sea Glass', 'Žltý kľúč']);

  await importPage.open('/import');
  await importPage.follow('stock.csv');
  await importPage.follow('Undo this import');
  await importPage.press('Undo the import');
  await expect(importPage.heading).toHaveText('Undid the import of stock.csv', inTime);
  expect(await library.books.count()).toBe(0);
});

test('a librarian exports what a search found', async ({
  library,
  signInAs,
  importPage,
  bookList,
}) => {
  await library.addClassics();
  await signInAs('librarian');
  await bookList.search('miserables');
  await bookList.follow('Export');
  expect(JSON.parse(await importPage.download('Download JSON'))).toMatchObject([
    { title: 'Les Misérables' },
  ]);
});

test('the site keeps reading and writing while 50,000 rows come in', async ({
  library,
  signInAs,
  importPage,
  bookList,
}) => {
  const rows = Array.from({ length: 50_000 }, (_, i) => `Tale ${i}`);
  await signInAs('librarian');
  await importPage.upload('many.csv', ['Title', ...rows].join('\n'));
  await importPage.press('Import the books');
  await expect(importPage.text('rows read')).toBeVisible(inTime);

  await library.addBook('Sea Glass');
  expect(await library.books.count()).toBeLessThan(50_000);
  await bookList.open('/books?q=glass');
  await expect(bookList.titles).toHaveText(['Sea Glass']);
});

test.describe('without script', () => {
  test.use({ javaScriptEnabled: false });

  test('the progress page gives way to the result', async ({ signInAs, importPage }) => {
    await signInAs('librarian');
    await importPage.upload('books.csv', 'Title\nTides');
    await importPage.press('Import the books');
    await expect(importPage.heading).toHaveText('Imported books.csv', inTime);
  });
});

test('the import button is in sight, however many columns a file has', async ({
  signInAs,
  importPage,
}) => {
  const columns = Array.from({ length: 40 }, (_, index) => `Column ${index}`).join(',');
  await signInAs('librarian');
  await importPage.upload('wide.csv', `Title,${columns}\nHeidi,${columns}\n`);
  await expect(importPage.importButton).toBeInViewport();
});
