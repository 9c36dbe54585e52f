import { OPERATOR } from '../../dist/base/access.js';
import { ISBNS } from '../../test/peers/isbn-server.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { DeskPage } from '../pages/desk-page.js';
import { DOUBLE_CLICKS, HurriedHand, LINES } from '../pages/hurried-hand.js';
import { ScanPage } from '../pages/scan-page.js';
import { StockTakePage } from '../pages/stock-take-page.js';

const test = base.extend<{
  desk: DeskPage;
  hand: HurriedHand;
  shelf: ScanPage;
  stockTake: StockTakePage;
}>({
  desk: pageObject(DeskPage),
  hand: pageObject(HurriedHand),
  shelf: pageObject(ScanPage),
  stockTake: pageObject(StockTakePage),
});

const TITLES = ['Emma', 'Heidi', 'Ivanhoe', 'Kim', 'Walden'];

test.beforeEach(async ({ library, signInAs }) => {
  await library.addUser('ada', 'member', { fullName: 'Ada Okafor', cardNumber: 'M000001' });
  for (const title of TITLES) await library.addBook(title, { copies: [{ place: 'Hall' }] });
  await signInAs('librarian');
});

for (const [line, delay] of Object.entries(LINES)) {
  for (const how of DOUBLE_CLICKS) {
    test(`at the desk, ${how} on a ${line} line acts once`, async ({ desk, hand, library }) => {
      const standing = () => library.lending.overview.standing(OPERATOR, 1);
      await library.lending.holds.place(OPERATOR, 5, 1);
      await desk.visit();
      await desk.scan('B000005', 'M000001', 'B000001', 'B000002', 'B000003', 'B000004');
      await hand.slowLineBy(delay);

      await hand.clickTwice('Undo: Lent', how);
      expect((await standing()).loans).toHaveLength(3);
      await hand.clickTwice('Return', how);
      expect((await standing()).loans).toHaveLength(2);
      await hand.clickTwice('Renew', how);
      expect((await standing()).loans.map(({ renewals }) => renewals).sort()).toEqual([0, 1]);
      await hand.clickTwice('Lend', how);
      expect(await standing()).toMatchObject({ loans: [{}, {}, {}], holds: [] });
      await expect(desk.headline).toHaveText('Lent to Ada Okafor');
    });

    test(`in the lists of scans, ${how} on a ${line} line acts once`, async ({
      shelf,
      stockTake,
      hand,
    }) => {
      await stockTake.start('Hall');
      await stockTake.scan('X1', 'X2', 'X3');
      await expect(stockTake.surprises).toHaveCount(3);
      await hand.slowLineBy(delay);
      await hand.clickTwice('Forget the scan', how);
      await expect(stockTake.surprises).toHaveCount(2);
      await expect(stockTake.lastScan).toHaveText('The scan of X3 is forgotten.');

      await shelf.open('/scan');
      await expect(shelf.field('ISBN')).toBeFocused();
      await shelf.scan('X1', 'X2', 'X3');
      await expect(shelf.toCheck).toHaveCount(3);
      await hand.clickTwice('Remove', how);
      await expect(shelf.toCheck).toHaveCount(2);
    });
  }
}

test('a double click on saving a scan that was typed in makes one book', async ({
  shelf,
  hand,
  library,
}) => {
  await library.lookup.scans.take(OPERATOR, 'X1', 'Hall');
  await shelf.open('/scan');
  await shelf.follow('Type it in');
  await shelf.fill({ Title: 'Parish Recipes' });
  await hand.slowLineBy(LINES.slow);
  await hand.clickTwice('Save', 'two clicks 150 ms apart');
  await expect(shelf.added).toBeVisible();
  expect(await library.books.count()).toBe(TITLES.length + 1);
});

test('in a stock-take, a scan after a tick or a click elsewhere is counted', async ({
  stockTake,
  hand,
}) => {
  await stockTake.start('Hall');
  await stockTake.field('Walden').check();
  await stockTake.scan('B000001');
  await expect(stockTake.missing).toHaveText(TITLES.slice(1));
  await expect(stockTake.field('Walden')).toBeChecked();

  await hand.clickHeading();
  await stockTake.scan('B000002');
  await expect(stockTake.missing).toHaveText(TITLES.slice(2));

  await stockTake.press('Mark the ticked as lost');
  await expect(stockTake.lost).toHaveText([/Walden/]);
  await stockTake.expectAccessible();
});

test('at the desk, a scan into the field for a day goes to the desk', async ({ desk }) => {
  await desk.visit();
  await desk.text('Returns from an earlier day').click();
  await desk.dayField.focus();
  await desk.scan('M000001');
  await expect(desk.headline).toHaveText('Serving Ada Okafor');
  await expect(desk.dayField).toBeEmpty();
});

test('offline in a shelf scan, A, B, A are three scans, and A, A is one', async ({
  shelf,
  context,
  hand,
}) => {
  const [a, b] = ISBNS;
  await shelf.open('/scan');
  await context.setOffline(true);
  await hand.clickHeading();
  await shelf.scan(a, b, a, a);
  await expect(shelf.offline).toBeVisible();
  await context.setOffline(false);
  await expect(shelf.status).toContainText('counts once', { timeout: 20_000 });
  await expect(shelf.toCheck).toHaveCount(3, { timeout: 20_000 });
});

test('Enter does not answer the question about a second book', async ({ bookForm, library }) => {
  await bookForm.open('/books/new');
  await bookForm.save({ Title: 'Emma', ISBN: ISBNS[0] });
  await bookForm.expectAccessible();
  await bookForm.field('Title').press('Enter');
  await bookForm.press('Add a copy');
  await expect(bookForm.notice).toContainText(`“Emma”, which now has the ISBN ${ISBNS[0]}`);
  expect((await library.books.get(1)).copies).toHaveLength(2);
});
