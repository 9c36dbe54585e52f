import { SitePage } from './site-page.js';

export class OwnerPage extends SitePage {
  /** The colours, fonts and spacing of the header, the menu and the footer. */
  looksOfFrame() {
    return this.page
      .locator('body, .masthead, .masthead *, .colophon, .colophon p')
      .evaluateAll((elements) =>
        elements.map((element) => {
          const { color, backgroundColor, font, margin, padding } = getComputedStyle(element);
          return [element.tagName, color, backgroundColor, font, margin, padding].join(' ');
        }),
      );
  }

  /** Presses Print, and says whether that opened the browser's dialogue. */
  async print() {
    await this.page.evaluate(() => {
      window.print = () => Reflect.set(window, 'wasPrinted', true);
    });
    await this.press('Print');
    return this.page.evaluate(() => Reflect.get(window, 'wasPrinted') === true);
  }
}
