import { OPERATOR } from '../../dist/base/access.js';
import { expect, test } from '../fixtures.js';
import { BookFormPage } from '../pages/book-form-page.js';
import { LoginPage } from '../pages/login-page.js';

for (const javaScriptEnabled of [true, false]) {
  test.describe(`with script ${javaScriptEnabled ? 'on' : 'off'}`, () => {
    test.use({ javaScriptEnabled });

    test('after Back, a save shows what a colleague saved meanwhile', async ({
      library,
      page,
      signInAs,
      bookForm,
    }) => {
      const { id } = await library.addBook('Emma');
      await signInAs('librarian');
      await bookForm.open(`/books/${id}/edit`);
      await bookForm.fill({ Description: 'Mine' });
      await bookForm.follow('Cancel');
      await library.books.update(OPERATOR, id, 1, { description: 'Theirs', year: 1815 });

      await page.goBack();
      await expect(bookForm.field('Description')).toHaveValue('Mine');
      await bookForm.save();
      await expect(bookForm.bothVersions).toContainText(/Description\s*Theirs\s*Mine/);
      expect((await library.books.get(id)).description).toBe('Theirs');

      await bookForm.save();
      await expect(bookForm.notice).toHaveText('“Emma” is saved.');
      expect(await library.books.get(id)).toMatchObject({ description: 'Mine', year: 1815 });
    });

    test('so do the settings, which have no version', async ({
      library,
      page,
      signInAs,
      bookForm: form,
    }) => {
      await signInAs('admin');
      await form.open('/lending-rules');
      await form.field('Sunday').check();
      await form.field('Holidays').fill('2030-01-01 New Year');
      await form.open('/places');
      const holidays = [{ from: '2030-05-01', to: '2030-05-01', name: 'May Day' }];
      await library.rules.update(OPERATOR, { holidays });

      await page.goBack();
      await expect(form.field('Holidays')).toHaveValue('2030-01-01 New Year');
      await form.save();
      await expect(form.bothVersions).toContainText('May Day');
      await form.save();
      await expect(form.notice).toBeVisible();
      const saved = await library.rules.get();
      expect(saved.holidays.map(({ name }) => name)).toEqual(['New Year', 'May Day']);
      expect(saved.closedWeekdays).toEqual([7]);
    });
  });
}

test('Save, Back and Save sends the same key, and a reload starts anew', async ({
  page,
  signInAs,
  bookForm,
}) => {
  await signInAs('librarian');
  await bookForm.open('/books/new');
  await bookForm.fill({ Title: 'Emma' });
  const first = await bookForm.formKey();
  await bookForm.save();
  await expect(bookForm.heading).toHaveText('Emma');

  await page.goBack();
  await expect(bookForm.field('Title')).toHaveValue('Emma');
  expect(await bookForm.formKey()).toBe(first);

  await page.reload();
  await expect(bookForm.field('Title')).toHaveValue('');
  expect(await bookForm.formKey()).not.toBe(first);
});

test('going back to add to one’s own save is no conflict', async ({
  library,
  page,
  signInAs,
  bookForm,
}) => {
  const { id } = await library.addBook('Emma');
  await signInAs('librarian');
  await bookForm.open(`/books/${id}/edit`);
  await bookForm.save({ Publisher: 'Murray' });
  await expect(bookForm.notice).toBeVisible();

  await page.goBack();
  await bookForm.save({ Year: '1815' });
  await expect(bookForm.notice).toHaveText('“Emma” is saved.');
  expect(await library.books.get(id)).toMatchObject({ publisher: 'Murray', year: 1815 });
});

test('two librarians tag one book, and one of them deletes it under the other', async ({
  library,
  browser,
  baseURL,
  signInAs,
  bookForm,
}) => {
  const { id } = await library.addBook('Emma', { tags: ['Classic', 'Old'] });
  await signInAs('librarian', 'ada');
  await library.addUser('bo', 'librarian');
  const other = await browser.newPage({ baseURL });
  await new LoginPage(other).signIn('bo');
  const theirs = new BookFormPage(other);

  for (const form of [bookForm, theirs]) await form.open(`/books/${id}/edit`);
  await theirs.save({ Tags: 'Classic, Romance' });
  await expect(theirs.notice).toBeVisible();
  await bookForm.save({ Tags: 'Classic, Old, Comedy' });
  await expect(bookForm.bothVersions).toContainText('Saved by bo');
  await expect(bookForm.field('Tags')).toHaveValue('Classic, Romance, Comedy');

  await library.books.remove(OPERATOR, id, 2);
  await bookForm.save();
  await expect(bookForm.heading).toHaveText('This book is gone');
  await bookForm.expectAccessible();
  await bookForm.press('Bring it back and save');
  await expect(bookForm.notice).toHaveText('“Emma” is back, with your changes.');
  expect((await library.books.get(id)).tags).toEqual(['Classic', 'Romance', 'Comedy']);
  await other.close();
});

test('after Back, a bare button has a new key once another form was sent', async ({
  library,
  page,
  signInAs,
  bookForm: form,
}) => {
  const { id } = await library.addUser('ann');
  await signInAs('librarian');
  await form.open(`/users/${id}?from=start`);
  const first = await form.formKey('Disable');
  await form.press('Disable');
  await form.press('Enable');
  await expect(form.notice).toBeVisible();

  await page.goBack();
  await page.goBack();
  await expect(page).toHaveURL(/from=start/);
  expect(await form.formKey('Disable')).not.toBe(first);
});
