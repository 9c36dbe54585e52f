import { picture } from '../../test/samples/pictures.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { BackupsPage } from '../pages/backups-page.js';
import { HistoryPage } from '../pages/history-page.js';

const test = base.extend<{ history: HistoryPage; backups: BackupsPage }>({
  history: pageObject(HistoryPage),
  backups: pageObject(BackupsPage),
});

test('a librarian edits a book, changes its cover, deletes it, and gets it all back', async ({
  signInAs,
  bookForm,
  bookPage,
  history,
}) => {
  await signInAs('librarian', 'Ada');
  await bookForm.open('/books/new');
  await bookForm.chooseCover(await picture(200, 300).jpeg().toBuffer());
  await bookForm.save({ Title: 'Emma', Publisher: 'John Murray', Barcode: '1815' });
  const firstCover = await bookPage.coverPicture.getAttribute('src');

  await bookPage.follow('Edit');
  await bookForm.chooseCover(await picture(100, 150, '#a33').jpeg().toBuffer());
  await bookForm.save({ Title: 'Emmma', Publisher: '' });
  await expect(bookPage.coverPicture).not.toHaveAttribute('src', firstCover!);
  await bookPage.delete();

  await history.open('/deleted');
  await history.follow('Emmma');
  await expect(history.changes).toHaveText(['Deleted by Ada', 'Changed by Ada', 'Added by Ada']);
  await expect(history.coverPictures).toHaveCount(3);
  await history.press('Bring back');
  await expect(bookPage.notice).toHaveText('“Emmma” is back.');

  await bookPage.follow('History');
  await history.restoreBeforeOldestEdit();
  await expect(bookPage.heading).toHaveText('Emma');
  await expect(bookPage.fact('Publisher')).toHaveText('John Murray');
  await expect(bookPage.copies).toContainText(['1815']);
  await expect(bookPage.coverPicture).toHaveAttribute('src', firstCover!);
  await expect(bookPage.coverPicture).toHaveJSProperty('naturalWidth', 200);

  await history.open('/deleted');
  await expect(history.content).toContainText('There are no deleted books');
});

test('an admin makes a backup and downloads it', async ({ signInAs, backups }) => {
  await signInAs('admin');
  await backups.open('/backups');
  await backups.press('Make a backup now');
  await expect(backups.notice).toHaveText('The backup is made.');
  expect(await backups.downloadNewest()).toMatch(/^dustjacket-.+-manual\.tar\.gz$/);
});
