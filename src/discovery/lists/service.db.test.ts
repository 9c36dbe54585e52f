import { expect, test } from 'vitest';
import { blankLibrary } from '../../../test/support/backup-library.js';
import { discoverySite } from '../../../test/support/discovery.js';
import { restoreBackup } from '../../admin/backup/load.js';
import { writeBackup } from '../../admin/backup/write.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

async function siteWithLists() {
  const site = await discoverySite();
  const { lists, ann } = site;
  const list = await site.makeList('Picks', [1, 2, 3]);
  await lists.own.add(ann.user, 1);
  const titles = async () =>
    [await lists.books(list), await lists.own.books(ann.user)].map((books) =>
      books.map(({ title }) => title).join(),
    );
  const undone = ({ changeId }: { changeId?: number }) => site.undo.undo(OPERATOR, changeId!);
  return { ...site, list, titles, undone };
}

test('a deleted book leaves the lists, and comes back to its place', async () => {
  const { deletion, history, lists, list, titles, undone } = await siteWithLists();
  const change = await deletion.ofBooks(OPERATOR, [1]);
  await lists.arrange(OPERATOR, list.id, 3, 'top');
  expect(await titles()).toEqual(['Heidi,Kim', '']);
  await undone(change);
  expect(await titles()).toEqual(['Emma,Heidi,Kim', 'Emma']);

  await deletion.ofBooks(OPERATOR, [3]);
  await history.undelete(OPERATOR, 3);
  expect(await titles()).toEqual(['Emma,Heidi,Kim', 'Emma']);
});

test('lists follow a merged book without holding it twice, and follow it back', async () => {
  const { selection, titles, undone } = await siteWithLists();
  const change = await selection.merge(OPERATOR, 3, 1);
  expect(await titles()).toEqual(['Kim,Heidi', 'Heidi']);
  await undone(change);
  expect(await titles()).toEqual(['Emma,Kim,Heidi', 'Emma']);
});

test('undoing a merge does not bring back what was taken off since', async () => {
  const { selection, lists, ann, titles, undone } = await siteWithLists();
  const change = await selection.merge(OPERATOR, 3, 1);
  await lists.own.arrange(ann.user, 3, 'remove');
  await undone(change);
  expect(await titles()).toEqual(['Emma,Kim,Heidi', '']);
});

test('a deleted list comes back with its books, also one that was merged meanwhile', async () => {
  const { lists, list, selection, addBook, titles, undone, welcome } = await siteWithLists();
  const change = await lists.remove(OPERATOR, list.id);
  expect((await welcome.get()).hasLists).toBe(false);
  await selection.merge(OPERATOR, (await addBook('Kim II')).id, 2);
  await undone(change);
  expect(await titles()).toEqual(['Emma,Kim II,Heidi', 'Emma']);
  expect((await welcome.get()).hasLists).toBe(true);
});

test('a list that was deleted and brought back still follows a merge back', async () => {
  const { lists, list, selection, addBook, titles, undone } = await siteWithLists();
  const merge = await selection.merge(OPERATOR, (await addBook('Kim II')).id, 2);
  await undone(await lists.remove(OPERATOR, list.id));
  await undone(merge);
  expect(await titles()).toEqual(['Emma,Kim,Heidi', 'Emma']);
});

test('a deleted list comes back without a merged book that was taken off it', async () => {
  const { lists, list, selection, addBook, titles, undone } = await siteWithLists();
  const kept = await addBook('Kim II');
  await selection.merge(OPERATOR, kept.id, 2);
  await lists.arrange(OPERATOR, list.id, kept.id, 'remove');
  await undone(await lists.remove(OPERATOR, list.id));
  expect(await titles()).toEqual(['Emma,Heidi', 'Emma']);
});

test('a person’s list and wishes come back with them, and are erased with them', async () => {
  const { db, clock, users, wishes, ann, titles } = await siteWithLists();
  await wishes.ask(ann.user, { title: 'Dune', isbn: null, note: null });
  await users.remove(OPERATOR, ann.user.id);
  expect(await wishes.countOpen(OPERATOR)).toBe(0);
  await users.bringBack(OPERATOR, 1);
  expect([(await titles())[1], await wishes.countOpen(OPERATOR)]).toEqual(['Emma', 1]);

  await users.remove(OPERATOR, ann.user.id);
  clock.advance(31 * DAY);
  await users.eraseDeleted();
  const rows = async (table) => (await db.query.selectFrom(table).selectAll().execute()).length;
  expect([await rows('lists'), await rows('list_books'), await rows('wishes')]).toEqual([1, 3, 0]);
});

test('books that are added at once all get a place', async () => {
  const { lists, librarian } = await siteWithLists();
  await Promise.all([1, 2, 3, 3].map((id) => lists.own.add(librarian.user, id)));
  expect((await lists.own.books(librarian.user)).map(({ id }) => id).sort()).toEqual([1, 2, 3]);
});

test('a backup brings back lists and wishes', async () => {
  const { db, clock, settings, wishes, ann } = await siteWithLists();
  await wishes.ask(ann.user, { title: 'Dune', isbn: null, note: null });
  const [dataDir, restored] = [settings.DATA_DIR, await blankLibrary()];
  await writeBackup({ db, clock, dataDir }, `${dataDir}/backup.tar.gz`);
  await restoreBackup(restored, `${dataDir}/backup.tar.gz`);

  for (const table of ['lists', 'list_books', 'wishes'] as const) {
    const rows = await db.query.selectFrom(table).selectAll().execute();
    expect(rows).not.toEqual([]);
    const back = await restored.db.query.selectFrom(table).selectAll().execute();
    expect(new Set(back)).toEqual(new Set(rows));
  }
});
