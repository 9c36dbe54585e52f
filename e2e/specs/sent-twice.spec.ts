import { DAY } from '../../dist/base/clock.js';
import { codeFromApp } from '../../test/peers/authenticator.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { PASSWORD } from '../library.js';
import { LoginPage } from '../pages/login-page.js';
import { TwoStepPage } from '../pages/two-step-page.js';
import { slowAnswers } from '../slow-line.js';

const test = base.extend<{ twoStep: TwoStepPage }>({ twoStep: pageObject(TwoStepPage) });

test.describe('with script off', () => {
  test.use({ javaScriptEnabled: false });

  test('two clicks on a slow line add one book, and delete it with no error', async ({
    library,
    signInAs,
    bookForm,
    bookPage,
  }) => {
    await signInAs('librarian');
    const posts = slowAnswers(library);
    await bookForm.open('/books/new');
    await bookForm.fill({ Title: 'Emma' });
    await bookForm.pressTwice('Save');
    await expect(bookPage.heading).toHaveText('Emma');
    expect([posts.length, await library.books.count()]).toEqual([2, 1]);

    await bookPage.open('/books/1/delete');
    await bookPage.pressTwice('Delete this book');
    await expect(bookPage.notice).toContainText('Emma');
    expect([posts.length, await library.books.count()]).toEqual([4, 0]);
  });

  test('Save, Back and Save adds one copy', async ({ library, page, signInAs, bookForm: form }) => {
    await library.addBook('Emma', { copies: [] });
    await signInAs('librarian');
    await form.open('/books/1/copies/new');
    await form.press('Add a copy');
    await page.goBack();
    await form.press('Add a copy');
    await expect(form.notice).toContainText('B000001');
    expect(await library.copies.ofBooks([1])).toHaveLength(1);

    await form.follow('Add a copy');
    await form.press('Add a copy');
    await expect(form.notice).toContainText('B000002');
  });

  test('the recovery codes are shown after two clicks, and again after a reload', async ({
    library,
    page,
    signInAs,
    twoStep,
  }) => {
    await signInAs('member', 'ada');
    await twoStep.open('/account/two-step');
    const secret = (await twoStep.scan()).searchParams.get('secret');
    await twoStep.fill({ Code: codeFromApp(secret, Date.now()), 'Your password': PASSWORD });
    const posts = slowAnswers(library);
    await twoStep.pressTwice('Switch on');
    const codes = await twoStep.recoveryCodes();
    expect([posts.length, codes.length]).toEqual([2, 10]);

    await page.reload();
    expect(await twoStep.recoveryCodes()).toEqual(codes);
    await twoStep.open('/account');
    await expect(twoStep.currentUser).toHaveText('ada');
  });
});

test('what was typed outlasts the session', async ({ library, page, signInAs, bookForm }) => {
  await signInAs('librarian', 'ada');
  await bookForm.open('/books/new');
  library.clock.advance(DAY);
  await bookForm.save({ Title: 'Emma', Description: 'A matchmaker.\nShe is mistaken.' });
  await expect(bookForm.heading).toHaveText('You are signed out');
  await expect(bookForm.content).toContainText('She is mistaken.');
  await bookForm.expectAccessible();

  const opened = page.context().waitForEvent('page');
  await bookForm.follow('Sign in, in a new tab');
  await new LoginPage(await opened).signIn('ada');
  await bookForm.press('Send it again');
  await expect(bookForm.heading).toHaveText('Emma');
  expect((await library.books.get(1)).description).toBe('A matchmaker.\nShe is mistaken.');
});
