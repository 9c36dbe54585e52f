import { OPERATOR } from '../../dist/base/access.js';
import { ISBNS, startIsbnServer, tooManyRequests } from '../../test/peers/isbn-server.js';
import { expect, pageObject, test as base } from '../fixtures.js';
import { LookUpPage, ScanPage } from '../pages/scan-page.js';

const test = base.extend<{
  service: Awaited<ReturnType<typeof startIsbnServer>>;
  scanPage: ScanPage;
  lookUpPage: LookUpPage;
}>({
  async service({ library }, use) {
    const service = await startIsbnServer();
    await library.lookup.choices.set(OPERATOR, {
      ...service.choices,
      order: ['openLibrary'],
      contact: 'a@example.org',
    });
    await use(service);
    await service.stop();
  },
  scanPage: pageObject(ScanPage),
  lookUpPage: pageObject(LookUpPage),
});

test('five ISBNs scanned in a row are all added, even when the service is slow, empty or busy', async ({
  library,
  service,
  signInAs,
  scanPage,
  bookForm,
}) => {
  const [slow, plain, unknown, busy, last] = ISBNS;
  service.addEdition(slow, 'Slow Water');
  service.addEdition(plain, 'Plain Sailing');
  service.addEdition(busy, 'Busy Harbour');
  service.addEdition(last, 'Last Light');
  const answerAtLast = service.hold(slow);
  service.answerOnce(busy, tooManyRequests('1'));

  await signInAs('librarian');
  await scanPage.open('/scan?place=Hall');
  await scanPage.scan(slow, plain, plain, unknown, busy, last);
  await expect(scanPage.waiting).toHaveCount(5);
  await expect(scanPage.field('ISBN')).toBeFocused();
  await expect(scanPage.field('ISBN')).toBeEmpty();

  answerAtLast();
  await expect(scanPage.added).toHaveText(
    [/Last Light/, /Busy Harbour/, /Plain Sailing/, /Slow Water/],
    { timeout: 20_000 },
  );
  await expect(scanPage.toCheck).toHaveText([/Open Library does not know this ISBN/]);
  await scanPage.expectAccessible();

  await scanPage.follow('Type it in');
  await bookForm.save({ Title: 'Parish Recipes' });
  await expect(scanPage.added).toHaveCount(5);
  await expect(scanPage.toCheck).toHaveCount(0);
  for (const isbn of ISBNS) {
    expect(await library.books.withIsbn(isbn)).toMatchObject([{ copies: [{ place: 'Hall' }] }]);
  }
});

test('scans made while the connection is down are sent when it is back', async ({
  context,
  service,
  signInAs,
  scanPage,
}) => {
  service.addEdition(ISBNS[0], 'Tides');
  await signInAs('librarian');
  await scanPage.open('/scan');
  await context.setOffline(true);
  await scanPage.scan(ISBNS[0], '036000291452');
  await expect(scanPage.offline).toBeVisible();

  await context.setOffline(false);
  await expect(scanPage.added).toHaveText([/Tides/], { timeout: 20_000 });
  await expect(scanPage.toCheck).toHaveText([/036000291452/]);
});

test('an ISBN fills the gaps in the form, and a second time offers a copy', async ({
  service,
  signInAs,
  lookUpPage,
  site,
}) => {
  const [isbn, other] = ISBNS;
  service.addEdition(isbn, 'Tides');
  await signInAs('admin');
  await site.open('/isbn-services');
  await site.press('Save');
  await expect(site.field('Address of Open Library')).toHaveValue(service.origin);

  await lookUpPage.open('/books/new');
  await expect(lookUpPage.isbn).toBeFocused();
  await lookUpPage.fill({ Publisher: 'Quay', 'Scan or type an ISBN': isbn });
  await lookUpPage.press('Look up');
  await expect(lookUpPage.outcome).toBeFocused();
  await expect(lookUpPage.field('Title')).toHaveValue('Tides');
  await expect(lookUpPage.field('Publisher')).toHaveValue('Quay');
  await expect(lookUpPage.cover).toHaveJSProperty('naturalWidth', 300);
  await lookUpPage.expectAccessible();

  await lookUpPage.press('Save and add another');
  await expect(lookUpPage.isbn).toBeFocused();
  await lookUpPage.scan(isbn);
  await expect(lookUpPage.outcome).toContainText('already has this ISBN');
  await lookUpPage.press('Add a copy');
  await expect(site.notice).toHaveText(/^Copy .* is added/);

  service.hold(other);
  await lookUpPage.open('/books/new');
  await expect(lookUpPage.isbn).toBeFocused();
  await lookUpPage.scan(other);
  await expect(lookUpPage.outcome).toContainText('did not answer in time', { timeout: 20_000 });
  await expect(lookUpPage.field('ISBN')).toHaveValue(other);
});
