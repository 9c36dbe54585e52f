// It plays on the sample classics, or on the CSV file that AFTERNOON_CATALOGUE names.
import { readFile } from 'node:fs/promises';
import { DAY, HOUR } from '../../dist/base/clock.js';
import { startSmtp } from '../../test/peers/smtp.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { DeskPage } from '../pages/desk-page.js';
import { ImportPage } from '../pages/import-page.js';
import { LabelPages } from '../pages/label-pages.js';
import { PeoplePage } from '../pages/people-page.js';
import { ReportPages } from '../pages/report-pages.js';
import { StockTakePage } from '../pages/stock-take-page.js';
import { readPrintout } from '../printout.js';

interface Fixtures {
  smtp: Awaited<ReturnType<typeof startSmtp>>;
  importPage: ImportPage;
  people: PeoplePage;
  labels: LabelPages;
  desk: DeskPage;
  reports: ReportPages;
  stockTake: StockTakePage;
}

const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  async smtp({}, use) {
    const smtp = await startSmtp();
    await use(smtp);
    await smtp.stop();
  },
  settings: ({ smtp }, use) => use({ SMTP_URL: smtp.url, BASE_URL: '{origin}/library' }),
  importPage: pageObject(ImportPage),
  people: pageObject(PeoplePage),
  labels: pageObject(LabelPages),
  desk: pageObject(DeskPage),
  reports: pageObject(ReportPages),
  stockTake: pageObject(StockTakePage),
});

const CATALOGUE = process.env.AFTERNOON_CATALOGUE;
const CLASS_LIST = `Name,Class,Email
Ada Okafor,5A,okafor@example.org
Ben Lindqvist,5A,
Chidi Okafor,5A,okafor@example.org
`;
const inTime = { timeout: 30_000 };

test('a volunteer’s afternoon, from the class list to the stock-take', async ({
  library,
  smtp,
  signInAs,
  loginPage,
  logoutPage,
  site,
  importPage,
  people,
  labels,
  desk,
  reports,
  stockTake,
}, testInfo) => {
  test.setTimeout(CATALOGUE ? 600_000 : 270_000);

  const shelf = await test.step('bring the catalogue', async () => {
    if (CATALOGUE) {
      await signInAs('admin');
      await importPage.upload('catalogue.csv', await readFile(CATALOGUE, 'utf8'));
      await importPage.press('Import the books');
      await expect(importPage.outcome('Added').first()).toBeVisible({ timeout: 300_000 });
      await expect(importPage.heading).toHaveText('Imported catalogue.csv');
      await logoutPage.logout();
    } else {
      await library.addClassics();
    }
    const books = await library.books.getMany(Array.from({ length: 30 }, (_, i) => i + 1));
    const single = books.filter(({ copies }) => copies.length === 1);
    return single.map(({ title, copies: [copy] }) => ({ ...copy, title }));
  });
  const [renewed, awaited, adas, chidis, bens, ...untouched] = shelf;

  // Not before the import, whose thread keeps the real time and would seem to have stalled.
  library.clock.advance(DAY - (library.clock.now() % DAY) + 13 * HOUR);
  await signInAs('librarian');

  await test.step('import a class', async () => {
    await people.open('/users/groups');
    await people.follow('Import a class list');
    await people.previewList(CLASS_LIST);
    await people.press('Import these people');
    await expect(people.screenNames).toContainText(['ada.okafor', 'ben.lindqvist', 'chidi.okafor']);
  });

  const [ada, ben, chidi] =
    await test.step('print cards, and scan them off the paper', async () => {
      await labels.open('/cards?group=5A');
      await labels.showCards('C32011');
      await expect(labels.holders).toHaveText(['Ada Okafor', 'Ben Lindqvist', 'Chidi Okafor']);

      const printout = await readPrintout(await labels.printToPdf(), testInfo.outputPath('cards'));
      const corners = [
        { left: 15, top: 13.5 },
        { left: 110, top: 13.5 },
        { left: 15, top: 67.5 },
      ];
      const cards = corners.map((corner) => ({ ...corner, width: 85, height: 54 }));
      return (await (await printout.page(1)).barcodesIn(cards)) as string[];
    });

  await test.step('lend and renew', async () => {
    await desk.visit();
    await desk.lend(ben, awaited.barcode, bens.barcode);
    await desk.lend(chidi, chidis.barcode);
    await desk.scan(ada, renewed.barcode, adas.barcode);
    await expect(desk.headline).toHaveText('Lent to Ada Okafor');
    await desk.choose(`Renew “${renewed.title}”`);
    await expect(desk.headline).toContainText('Renewed');
    await desk.choose('Done');
  });

  await test.step('reserve a book, and hear of it when it is returned', async () => {
    await site.open(`/books/${awaited.bookId}`);
    await site.fill({ 'Reserve for someone': chidi });
    await site.press('Reserve');
    await desk.visit();
    await desk.scan(awaited.barcode);
    await expect(desk.answer).toContainText('Set aside for Chidi Okafor');

    library.clock.advance(2 * HOUR);
    await expect.poll(() => smtp.messages, inTime).toHaveLength(1);
    expect(smtp.messages[0].subject).toBe('Elm Street Library: a book is ready for pickup');
    expect(smtp.messages[0].text).toContain(awaited.title);
  });

  await test.step('pass the due date: one household gets mail, and Ben a slip', async () => {
    library.clock.advance(15 * DAY);
    await expect.poll(() => smtp.messages, inTime).toHaveLength(2);
    const { to, subject, text, links } = smtp.messages[1];
    expect(to).toEqual(['okafor@example.org']);
    expect(subject).toBe('Elm Street Library: 2 books are overdue');
    const named = shelf.filter(({ barcode }) => text.includes(`(${barcode})`));
    expect(named).toEqual([adas, chidis]);
    expect(links).toEqual([`${library.origin}/library/account/loans`]);

    await loginPage.signIn('librarian');
    await reports.open('/reminders');
    await expect(reports.content).toContainText('Nothing is waiting.');
    await reports.follow('5A');
    await expect(reports.slips).toHaveCount(1);
    await expect(reports.slips).toContainText(bens.title);
  });

  await test.step('take stock', async () => {
    const [gone, ...there] = untouched.filter(({ placeId }) => placeId === bens.placeId);
    await stockTake.start(bens.place);
    await stockTake.scan(bens.barcode, ...there.map(({ barcode }) => barcode));
    await expect(stockTake.progress).toContainText(`${there.length + 1} scanned`, inTime);
    await expect(stockTake.surprises).toContainText([bens.title]);

    const findings = await importPage.download('Download CSV');
    const missing = shelf.filter(({ barcode }) => findings.includes(`Missing,${barcode},`));
    expect(missing).toContain(gone);
    expect(missing.filter((copy) => [...there, adas].includes(copy))).toEqual([]);
  });

  await test.step('look back', async () => {
    await reports.open('/reports');
    await expect(reports.chart('Loans per day')).toHaveAccessibleName(/5 loans in the last 30/);
    await expect(reports.mostBorrowed).toHaveCount(5);
  });
  expect(smtp.messages).toHaveLength(2);
});
