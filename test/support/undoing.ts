import { OPERATOR } from '../../src/base/access.js';
import { createHoldStore } from '../../src/lending/holds/store.js';
import { loadMessages } from '../../src/platform/messages/translator.js';
import { lendingSite } from './lending-library.js';

type Site = Awaited<ReturnType<typeof lendingSite>>;

/** All that an undo must put back. Versions and stamps move on, as with any save. */
export async function stateOf({ db, books, bookList, reports }: Site) {
  const all = [];
  for await (const batch of books.all()) all.push(...batch);
  const rows = (table) => db.query.selectFrom(table).selectAll().orderBy('id').execute();
  return {
    books: all.map((book) => ({ ...book, version: 0, changedAt: 0, changedBy: null })),
    count: await books.count(),
    found: (await bookList.page({ tag: 'Sci Fi' })).entries.map(({ id }) => id),
    copies: await rows('copies'),
    loans: await rows('loans'),
    holds: await rows('holds'),
    parked: await rows('parked_holds'),
    reports: await reports.summary(OPERATOR, 'day', 100),
  };
}

/** Heidi has a past loan of copy 1, which is set aside for Ben. Cleo waits. Copy 2 is for reference. */
export async function siteWithHeidi() {
  const site = await lendingSite();
  const copies = [{ barcode: '1' }, { barcode: '2', state: 'reference' }];
  const heidi = await site.addBook('Heidi', { copies });
  await site.lend('1', site.ada);
  await site.reserve(heidi, site.ben);
  await site.reserve(heidi, site.cleo);
  await site.takeBack('1');
  const t = loadMessages();

  /** Undoes a change, and gives its remarks in words. */
  async function undone({ changeId }: { changeId?: number }): Promise<string[]> {
    const { remarks } = await site.undo.undo(OPERATOR, changeId!);
    return remarks.map(({ key, values }) => t(key, values));
  }

  /** Sends the form of a page that asks for confirmation, and gives the next page. */
  async function confirm(page, path: string, fields = {}) {
    return site.librarian.follow(await site.librarian.post(path, { ...page.values(), ...fields }));
  }

  async function pressUndo(page) {
    const { action } = page.all('form.notice')[0];
    return site.librarian.follow(await site.librarian.post(action, { back: '/books' }));
  }

  /** Each open hold of a book, in order: who, and the barcode that is set aside. */
  async function queueOf({ id } = heidi) {
    const holds = await createHoldStore(site.db).ofBook(id);
    return holds.map(({ name, barcode }) => [name?.split(' ')[0], barcode]);
  }

  return { ...site, heidi, undone, confirm, pressUndo, queueOf, state: () => stateOf(site) };
}
