import { SitePage } from './site-page.js';

export class BookFormPage extends SitePage {
  get bothVersions() {
    return this.page.getByRole('table', { name: 'Where the two versions differ' });
  }

  /** Of the form that has this button. */
  formKey(button = 'Save') {
    const has = this.page.getByRole('button', { name: button, exact: true });
    return this.page.locator('form', { has }).locator('[name=formKey]').inputValue();
  }

  chooseCover(picture: Buffer) {
    return this.field('Cover').setInputFiles({
      name: 'cover.jpg',
      mimeType: 'image/jpeg',
      buffer: picture,
    });
  }

  async save(fields: Record<string, string> = {}) {
    await this.fill(fields);
    await this.press('Save');
  }
}
