import { expect } from '@playwright/test';
import { SitePage } from './site-page.js';

export class StockTakePage extends SitePage {
  get scanField() {
    return this.field('Barcodes');
  }

  get progress() {
    return this.page.locator('#findings .count');
  }

  get lastScan() {
    return this.page.locator('#last-scan');
  }

  get unsent() {
    return this.page.locator('#stock-offline');
  }

  get surprises() {
    return this.page.getByRole('region', { name: 'Not expected here' }).getByRole('listitem');
  }

  get missing() {
    return this.page.getByRole('table', { name: 'Missing' }).locator('cite');
  }

  get lost() {
    return this.page.getByRole('region', { name: 'Marked as lost' }).getByRole('listitem');
  }

  async start(place: string) {
    await this.open('/stock-take');
    await this.press(`Start: ${place}`);
    await expect(this.scanField).toBeFocused();
  }

  /** As a scanner types: into whatever has the focus, and with no pause. */
  scan(...codes: string[]) {
    return this.page.keyboard.type(codes.map((code) => `${code}\n`).join(''));
  }

  async markLost(title: string) {
    await this.field(title).check();
    await this.press('Mark the ticked as lost');
  }
}
