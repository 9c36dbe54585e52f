import { paths } from '../../base/paths/index.js';
import type { Database } from '../../platform/db/database.js';
import { createSitemapStore } from './store.js';

export interface Sitemap {
  partPaths(): Promise<string[]>;
  pagesIn(part: number): Promise<{ path: string; changed: string | undefined }[]>;
}

export function createSitemap(db: Database): Sitemap {
  const store = createSitemapStore(db);
  return {
    partPaths: async () => (await store.parts()).map((part) => paths.sitemapPart(part)),

    async pagesIn(part) {
      const books = (await store.booksIn(part)).map((book) => ({
        path: paths.book(book),
        changed: new Date(book.changedAt).toISOString(),
      }));
      // With the home page, an empty catalogue has a valid sitemap too.
      return part === 1 ? [{ path: paths.home(), changed: undefined }, ...books] : books;
    },
  };
}
