import { SitePage } from './site-page.js';

/** A page that takes input from a barcode scanner. */
export class ScannerPage extends SitePage {
  /** As a scanner does: all at once, into whatever has the focus. */
  async scan(...codes: string[]) {
    await this.page.keyboard.type(codes.map((code) => `${code}\n`).join(''));
  }
}

export class ScanPage extends ScannerPage {
  get waiting() {
    return this.rowsOf(/^Being looked up/);
  }

  get toCheck() {
    return this.rowsOf(/^To check/);
  }

  get added() {
    return this.rowsOf(/^Added lately/);
  }

  get offline() {
    return this.page.locator('#scan-offline');
  }

  get status() {
    return this.page.locator('#last-scan');
  }

  private rowsOf(name: RegExp) {
    return this.page.getByRole('region', { name }).getByRole('listitem');
  }
}

export class LookUpPage extends ScannerPage {
  get isbn() {
    return this.field('Scan or type an ISBN');
  }

  get outcome() {
    return this.page.locator('#outcome');
  }

  get cover() {
    return this.content.locator('img.cover');
  }
}
