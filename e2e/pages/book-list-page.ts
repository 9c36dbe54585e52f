import { SitePage } from './site-page.js';

export class BookListPage extends SitePage {
  get titles() {
    return this.content.locator('cite');
  }

  get count() {
    return this.content.locator('.count');
  }

  get searchBox() {
    return this.page.getByLabel('Search the catalogue');
  }

  get suggestions() {
    return this.page.getByRole('option');
  }

  async search(text: string) {
    await this.searchBox.fill(text);
    await this.press('Search');
  }

  async chooseFirstSuggestion() {
    await this.searchBox.press('ArrowDown');
    await this.searchBox.press('Enter');
  }

  async filterBy(kind: string, value: string) {
    const filters = this.page.getByRole('navigation', { name: 'Filters' });
    await this.follow('More filters');
    await filters.getByText(kind, { exact: true }).click();
    await filters.getByRole('link', { name: value }).click();
  }

  async sortCoversBy(name: string) {
    await this.content.locator('.sorter summary').click();
    await this.follow(name);
  }

  async edit(title: string) {
    await this.page.getByRole('row', { name: title }).getByRole('link', { name: 'Edit' }).click();
  }

  tick(title: string) {
    return this.page.getByRole('checkbox', { name: title, exact: true }).check();
  }

  untick(title: string) {
    return this.page.getByRole('checkbox', { name: title, exact: true }).uncheck();
  }

  useAllFound() {
    return this.page.getByLabel(/Use all/).check();
  }

  tickAll() {
    return this.page.getByLabel('Tick every book on this page').check();
  }
}
