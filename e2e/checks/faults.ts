import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { findLayoutFaults } from './layout.js';
import type { Translations } from './translations.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WIDTHS = [320, 768, 1280];

/** A phone is where words do not fit. Wider screens get the longest words, and right to left. */
const ON_WIDE_SCREENS = ['de', 'ar'];

// Its default rules are WCAG 2.1 A and AA, and good practice. Target size is what 2.2 adds.
const EVERY_RULE = { rules: { 'target-size': { enabled: true } } };
const RULES_OF_COLOUR_AND_SIZE = {
  runOnly: ['color-contrast', 'link-in-text-block', 'target-size', 'scrollable-region-focusable'],
};

/** The layout at each width; and axe, light on a desktop and dark on a phone. */
export async function faultsOf(page: Page, translations?: Translations) {
  const faults: string[] = [];
  await page.evaluate(`${AXE}; undefined`);

  // Beginning at the width that the window has saves a resize.
  const isNarrow = page.viewportSize()!.width === WIDTHS[0];
  for (const width of isNarrow ? WIDTHS : WIDTHS.toReversed()) {
    if (page.viewportSize()!.width !== width) await page.setViewportSize({ width, height: 720 });
    const found = await page.evaluate(findLayoutFaults);
    if (width === 1280) found.push(...(await broken(page, EVERY_RULE)));
    if (width === 320) {
      await page.emulateMedia({ colorScheme: 'dark' });
      found.push(...(await broken(page, RULES_OF_COLOUR_AND_SIZE)).map((one) => `dark, ${one}`));
      await page.emulateMedia({ colorScheme: 'light' });
    }
    found.push(
      ...((await translations?.layoutFaults(width === 320 ? undefined : ON_WIDE_SCREENS)) ?? []),
    );
    faults.push(...found.map((fault) => `at ${width} px, ${fault}`));
  }
  return faults;
}

function broken(page: Page, rules: object): Promise<string[]> {
  return page.evaluate(
    async (options) => {
      const { violations } = await Reflect.get(window, 'axe').run(options);
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
    { ...rules, resultTypes: ['violations'], preload: false },
  );
}
