import { test as base, expect, pageObject } from '../fixtures.js';
import { ReportPages } from '../pages/report-pages.js';
import { StockTakePage } from '../pages/stock-take-page.js';

const test = base.extend<{ reports: ReportPages; stockTake: StockTakePage }>({
  reports: pageObject(ReportPages),
  stockTake: pageObject(StockTakePage),
});

test('in a new library, charts show what little there is', async ({ signInAs, reports }) => {
  await signInAs('admin');
  await reports.open('/activity');
  await expect(reports.chart('Sign-ins per day')).toHaveAccessibleName(/1 sign-in in the last 30/);
  await expect(await reports.numbersOf('Activity per hour')).toHaveCount(24);
  await reports.expectAccessible();

  await reports.open('/reports');
  await expect(reports.content).toContainText('Nothing was lent');
});

test('a stock-take loses no scan, when they come fast or the connection breaks', async ({
  library,
  signInAs,
  stockTake,
  page,
}) => {
  const hall = { Emma: '1', Heidi: '2', Kim: '3', Walden: '4' };
  for (const [title, barcode] of Object.entries(hall)) {
    await library.addBook(title, { copies: [{ barcode, place: 'Hall' }] });
  }
  await library.addBook('Dracula', { copies: [{ barcode: '5', place: 'Attic' }] });
  await signInAs('librarian');
  await stockTake.open('/stock-take');
  await stockTake.start('Hall');

  await stockTake.scan('1', '1', '2', '5');
  await expect(stockTake.lastScan).toContainText('It belongs in “Attic”.');
  await expect(stockTake.missing).toHaveText(['Kim', 'Walden']);
  await expect(stockTake.scanField).toBeFocused();

  await page.route('**/scans', (route) => route.abort(), { times: 1 });
  await stockTake.scan('3');
  await expect(stockTake.unsent).toBeVisible();
  await expect(stockTake.missing).toHaveText(['Walden']);

  await stockTake.press('Keep it here');
  await stockTake.markLost('Walden');
  await expect(stockTake.progress).toHaveText('4 scanned, none missing');
  await stockTake.follow('Finish');
  await stockTake.press('Finish');
  await expect(stockTake.notice).toHaveText('The stock-take of Hall is finished.');
});
