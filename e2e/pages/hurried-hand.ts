import { expect, type Page } from '@playwright/test';

export const LINES = { fast: 0, slow: 700 };
export const DOUBLE_CLICKS = ['two clicks 150 ms apart', 'a double click'] as const;

/** What a volunteer in a hurry does, on any page that takes scans. */
export class HurriedHand {
  constructor(readonly page: Page) {}

  /** Holds each answer to a post back for so long. */
  async slowLineBy(ms: number) {
    await this.page.route('**/*', async (route) => {
      if (route.request().method() === 'POST') await new Promise((done) => setTimeout(done, ms));
      await route.continue();
    });
  }

  /** Both clicks land on one spot, whatever is there by then. */
  async clickTwice(name: string, how: (typeof DOUBLE_CLICKS)[number]) {
    const button = this.page.getByRole('main').getByRole('button', { name }).first();
    await button.click({ trial: true });
    const { x, y, width, height } = (await button.boundingBox())!;
    const spot = [x + width / 2, y + height / 2] as const;
    if (how === 'a double click') {
      await this.page.mouse.dblclick(...spot, { delay: 60 });
    } else {
      await this.page.mouse.click(...spot);
      await this.page.waitForTimeout(150);
      await this.page.mouse.click(...spot);
    }
    await this.settle();
  }

  async clickHeading() {
    await this.page.getByRole('main').getByRole('heading').last().click();
  }

  async settle() {
    await expect(this.page.locator('[aria-busy], [aria-disabled]')).toHaveCount(0);
  }
}
