import { test as base, expect, type Page } from '@playwright/test';
import type { Role } from '../dist/base/access.js';
import { startLibrary, type Library } from './library.js';
import { BookFormPage } from './pages/book-form-page.js';
import { BookListPage } from './pages/book-list-page.js';
import { BookPage } from './pages/book-page.js';
import { LoginPage } from './pages/login-page.js';
import { LogoutPage } from './pages/logout-page.js';
import { SitePage } from './pages/site-page.js';
import type { Scheme } from './proxy.js';
import { narrated, narratedLibrary } from './report/narration.js';

export { expect };

/** Makes a fixture of a page object. A spec adds its own with `test.extend`. */
export const pageObject =
  <T extends object>(PageObject: new (page: Page) => T) =>
  ({ page }: { page: Page }, use: (made: T) => Promise<void>) =>
    use(narrated(new PageObject(page)));

interface Fixtures {
  /** As in the environment: `test.use({ settings: { UNIQUE_EMAILS: 'true' } })`. */
  settings: Record<string, string>;
  /** Puts the library at /library, behind a real nginx that speaks this. */
  nginx: Scheme | undefined;
  library: Library;
  /** Adds a user with that role, and signs in through the form. */
  signInAs: (role: Role, screenName?: string) => Promise<void>;
  site: SitePage;
  loginPage: LoginPage;
  logoutPage: LogoutPage;
  bookList: BookListPage;
  bookPage: BookPage;
  bookForm: BookFormPage;
}

export const test = base.extend<Fixtures>({
  settings: [{}, { option: true }],
  nginx: [undefined, { option: true }],

  async library({ settings, nginx }, use) {
    const library = await startLibrary(settings, nginx);
    await use(narratedLibrary(library));
    await library.stop();
  },

  baseURL: ({ library }, use) => use(`${library.url}/`),

  // A script that throws, a request that forgets the sub-path, or anything that the
  // Content-Security-Policy blocks, fails the test.
  async page({ page, library }, use) {
    const faults: string[] = [];
    page.on('request', (request) => {
      const url = request.url();
      const isOutside = url.startsWith(`${library.origin}/`) && !url.startsWith(library.url);
      if (isOutside) faults.push(`${url} is outside ${library.url}`);
    });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy/.test(message.text()) && !page.url().includes('/pages/')) {
        faults.push(message.text());
      }
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  signInAs: ({ library, loginPage }, use) =>
    use(async (role, screenName = role) => {
      await library.addUser(screenName, role);
      await loginPage.signIn(screenName);
    }),

  site: pageObject(SitePage),
  loginPage: pageObject(LoginPage),
  logoutPage: pageObject(LogoutPage),
  bookList: pageObject(BookListPage),
  bookPage: pageObject(BookPage),
  bookForm: pageObject(BookFormPage),
});
