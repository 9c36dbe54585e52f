import { OPERATOR } from '../../src/base/access.js';
import { openBookFile } from '../../src/exchange/reading/open.js';
import { testSite } from './library.js';

/** A librarian, the member Ann, and Emma, Kim and Heidi as books 1 to 3. */
export async function discoverySite(settings: Record<string, string> = {}) {
  const site = await testSite(settings);
  const librarian = await site.signedIn('librarian');
  const ann = await site.signedIn('member', 'ann');
  for (const title of ['Emma', 'Kim', 'Heidi']) await site.addBook(title);

  async function makeList(name: string, bookIds: number[], isShown = true) {
    const list = await site.lists.add(OPERATOR, { name, note: null, isShown });
    if (bookIds.length > 0) await site.lists.addBooks(OPERATOR, list.id, bookIds);
    return list;
  }

  async function bringIn(csv: string) {
    const file = await openBookFile(Buffer.from(csv));
    const { id } = await site.imports.create(OPERATOR, file, { name: 'books' });
    await site.imports.run(OPERATOR, id, file, {});
  }

  return { ...site, librarian, ann, makeList, bringIn };
}
