// After a change that is meant: npx playwright test appearance --update-snapshots
import { OPERATOR } from '../../dist/base/access.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { AppearancePage } from '../pages/appearance-page.js';

const test = base.extend({ appearance: pageObject(AppearancePage) });

const PAGES = {
  list: { name: 'the list of books', path: '/books' },
  covers: { name: 'the list as covers', path: '/books?view=grid' },
  book: { name: 'a book’s page', path: '/books/1' },
  desk: { name: 'the desk', path: '/desk?borrower=1' },
};

for (const [file, { name, path }] of Object.entries(PAGES)) {
  test(
    `${name} keeps its look`,
    { tag: '@root' },
    async ({ library, signInAs, appearance, page }) => {
      library.clock.advance(Date.UTC(2030, 2, 4, 10) - library.clock.now());
      await library.addClassics();
      await library.addUser('ada', 'member', { fullName: 'Ada Okafor', cardNumber: 'M000001' });
      await library.lending.loans.lend(OPERATOR, { copyId: 1, userId: 1, override: [] });
      await signInAs('librarian');

      await appearance.open(path);
      await page.waitForLoadState('networkidle');
      await appearance.maskText();
      await expect(page).toHaveScreenshot(`${file}.png`, { maxDiffPixelRatio: 0.002 });
    },
  );
}
