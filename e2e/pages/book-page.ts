import { SitePage } from './site-page.js';

export class BookPage extends SitePage {
  get authors() {
    return this.content.locator('.byline li');
  }

  get coverPicture() {
    return this.content.locator('.book img.cover');
  }

  get copies() {
    return this.content.locator('.panel', { hasText: 'Copies' }).first().getByRole('listitem');
  }

  button(name: string) {
    return this.content.getByRole('button', { name, exact: true });
  }

  /** The titles on one of the shelves that the book leads on to. */
  shelf(heading: string) {
    return this.content.locator('.related section', { hasText: heading }).locator('cite');
  }

  scrollToEnd() {
    return this.page.getByRole('contentinfo').scrollIntoViewIfNeeded();
  }

  fact(name: string) {
    return this.content.locator(`dt:is(:text-is("${name}"), :has(:text-is("${name}"))) + dd`);
  }

  async delete() {
    await this.follow('Delete');
    await this.press('Delete this book');
  }
}
