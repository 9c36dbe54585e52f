import { readFile } from 'node:fs/promises';
import { SitePage } from './site-page.js';

export class ImportPage extends SitePage {
  get firstBooks() {
    return this.page.getByRole('region', { name: 'The first books' }).locator('bdi');
  }

  get importButton() {
    return this.page.getByRole('button', { name: 'Import the books' });
  }

  get progressBar() {
    return this.page.getByRole('progressbar');
  }

  /** Its number of rows, and their lines. */
  outcome(name: 'Added' | 'Updated' | 'Skipped' | 'Refused') {
    return this.page.locator('.outcomes').getByRole('row', { name }).getByRole('cell');
  }

  async upload(name: string, content: string) {
    await this.open('/import');
    await this.chooseFile('File', name, content);
    await this.press('Upload and preview');
  }

  async map(targets: Record<string, string>) {
    for (const [column, label] of Object.entries(targets))
      await this.field(column).selectOption({ label });
  }

  /** The text of the file behind a link. */
  async download(name: string) {
    const started = this.page.waitForEvent('download');
    await this.page.getByRole('link', { name, exact: true }).click();
    return readFile(await (await started).path(), 'utf8');
  }
}
