import { startSmtp } from '../../test/peers/smtp.js';
import { faultsOf } from '../checks/faults.js';
import { expect, test } from '../fixtures.js';
import { getRoutes, sweep, SWEEP_LANGUAGE } from '../sweep/sweeper.js';
import { TOURS, unswept } from '../sweep/tours.js';

const tag = '@sweep';

for (const tour of TOURS) {
  test.describe(() => {
    test.use({
      ...(SWEEP_LANGUAGE && { locale: SWEEP_LANGUAGE }),
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
      async settings({}, use) {
        const smtp = tour.hasMail ? await startSmtp() : undefined;
        await use({ ...tour.settings, ...(smtp && { SMTP_URL: smtp.url }) });
        await smtp?.stop();
      },
    });

    const rule = `${tour.name}: each page is accessible, and fits the screen in every language`;
    test(rule, { tag }, async ({ page, library }) => {
      expect(await sweep(page, library, tour)).toEqual([]);
    });
  });
}

test('no page is left out of these checks', { tag }, ({ library }) => {
  expect(unswept(getRoutes(library))).toEqual([]);
  expect(unswept([...getRoutes(library), '/books/:id/reviews'])).toEqual(['/books/:id/reviews']);
});

test(
  'the checks find the faults of a page that is broken on purpose',
  { tag },
  async ({ page }) => {
    await page.setContent(`<html lang="en"><title>Broken</title>
    <style>@media (prefers-color-scheme: dark) { h1 { color: #eee } }</style>
    <main>
      <h1>Faint</h1>
      <p style="width: 400px; text-align: right">Wide</p>
      <p style="width: 20px; overflow: hidden">Clipped</p>
      <p>Under <span style="margin-left: -40px">Over</span></p>
      <input>
    </main>`);

    expect(await faultsOf(page)).toEqual(
      expect.arrayContaining([
        'at 320 px, the page scrolls sideways',
        'at 320 px, “Wide” sticks out',
        'at 768 px, “Clipped” is cut off',
        'at 1280 px, “Under” overlaps “Over”',
        'at 1280 px, label: <input>',
        'at 320 px, dark, color-contrast: <h1>Faint</h1>',
      ]),
    );
  },
);
