import { expect } from '@playwright/test';
import { SitePage } from './site-page.js';

export class DeskPage extends SitePage {
  get scanField() {
    return this.page.locator('#scan');
  }

  get answer() {
    return this.page.locator('.answer');
  }

  get headline() {
    return this.answer.getByRole('heading');
  }

  get person() {
    return this.page.locator('#desk-person');
  }

  /** The loans and holds of the person being served. */
  get theirBooks() {
    return this.person.getByRole('listitem');
  }

  get earlier() {
    return this.page.locator('#desk-earlier').getByRole('listitem');
  }

  get dayField() {
    return this.page.locator('#field-returnedOn');
  }

  get offline() {
    return this.page.locator('#desk-offline');
  }

  get whyNotSent() {
    return this.page.locator('[data-reason]');
  }

  get notSent() {
    return this.page.locator('#desk-not-sent').getByRole('listitem');
  }

  async visit() {
    await this.open('/desk');
  }

  /** As a scanner does: each code and Enter into whatever has the focus, waiting for nothing. */
  async fire(...codes: string[]) {
    for (const code of codes) await this.page.keyboard.type(`${code}\n`);
  }

  /** The same, and then waits for the last answer. */
  async scan(...codes: string[]) {
    await this.fire(...codes);
    await this.settle();
  }

  async key(key: string) {
    await this.page.keyboard.press(key);
    await this.settle();
  }

  /** Presses a button anywhere on the desk. Its name need only begin with these words. */
  async choose(name: string) {
    await this.content.getByRole('button', { name }).first().click();
    await this.settle();
  }

  /** Scans a card and the books, and finishes with that person. */
  async lend(card: string, ...books: string[]) {
    await this.scan(card, ...books);
    await this.choose('Done');
  }

  /** Chromium on Linux reads no barcodes, so a stand-in sees what `holdUp` names. */
  async fitCamera() {
    await this.page.addInitScript(`
      window.inView = [];
      window.looks = 0;
      window.BarcodeDetector = class {
        detect = async () => (window.looks++, window.inView.map((rawValue) => ({ rawValue })));
      };
      navigator.mediaDevices.getUserMedia = async () => {
        const canvas = document.createElement('canvas');
        setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 50);
        return canvas.captureStream();
      };
    `);
  }

  /** Keeps the codes before the camera for several looks. */
  async holdUp(...codes: string[]) {
    await this.page.evaluate((inView) => void Object.assign(window, { inView, looks: 0 }), codes);
    await expect
      .poll(() => this.page.evaluate(() => Reflect.get(window, 'looks')))
      .toBeGreaterThan(2);
    await this.settle();
  }

  async settle() {
    await expect(this.page.locator('.desk:not([aria-busy])')).toBeVisible();
  }
}
