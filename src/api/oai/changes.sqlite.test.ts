import { expect, test } from 'vitest';
import { addField } from '../../../test/support/own-fields.js';
import { protocolSite } from '../../../test/support/protocols.js';
import { backupFile, restoreEnded } from '../../../test/support/restoring.js';
import { OPERATOR } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';
import { openBookFile } from '../../exchange/reading/open.js';

async function harvestedSite() {
  const site = await protocolSite();

  /** What a harvester gets that last came just before the change. */
  async function after(change: () => Promise<unknown>) {
    site.clock.advance(MINUTE);
    const from = (await site.headers()).text('responseDate');
    await change();
    return (await site.headers({ from })).ids;
  }
  return { ...site, after };
}

test('each way of changing books reaches the next harvest, with no other book', async () => {
  const { after, addBook, books, signedIn, deletion, undo, imports } = await harvestedSite();
  const librarian = await signedIn('librarian');
  for (const title of ['Emma', 'Heidi', 'Kim']) await addBook(title, { tags: [title, 'Old'] });
  await addBook('Ulysses');

  async function confirm(page: string, path: string, fields: object) {
    const answer = await librarian.post(path, {
      ...(await librarian.get(page)).values(),
      ...fields,
    });
    expect(answer.status, path).toBe(303);
  }
  expect(await after(async () => {})).toEqual([]);
  expect(await after(() => books.update(OPERATOR, 2, 1, { year: 1881 }))).toEqual([2]);
  expect(await after(() => confirm('/rename?kind=tag&from=Old', '/rename', { to: 'New' }))).toEqual(
    [1, 2, 3],
  );
  const selection = (action: string, fields: object) => () =>
    confirm(`/books/selection?action=${action}&ids=1,3`, '/books/selection', fields);
  expect(await after(selection('tag', { add: 'Best' }))).toEqual([1, 3]);
  expect(await after(selection('merge', { keep: 1 }))).toEqual([1, -3]);

  let changeId;
  const remove = async () => ({ changeId } = await deletion.ofBooks(OPERATOR, [4]));
  expect(await after(remove)).toEqual([-4]);
  expect(await after(() => undo.undo(OPERATOR, changeId))).toEqual([4]);

  const file = await openBookFile(Buffer.from('Title,Author\nDune,Frank Herbert\n'), {});
  const { id } = await imports.create(OPERATOR, file, { name: 'books' });
  expect(await after(() => imports.run(OPERATOR, id, file, {}))).toEqual([5]);
  await imports.beginUndo(OPERATOR, id);
  expect(await after(() => imports.finishUndo(OPERATOR, id))).toEqual([-5]);
});

test('a change to the fields that visitors see sends every record again, and no other does', async () => {
  const { after, addBook, ownFields, extraFields } = await harvestedSite();
  let field = await addField(ownFields, 'Level');
  await addBook('Emma', { ownValues: { [field.id]: 'Gold' }, extra: { Shelf: 'Top' } });
  await addBook('Heidi');
  const edit = (changes: object) =>
    after(async () => (field = await ownFields.update(OPERATOR, { ...field, ...changes })));
  const publish = (isPublic: boolean) =>
    after(() => extraFields.setPublic(OPERATOR, { name: 'Shelf', isPublic }));

  expect(await edit({ name: 'Band' })).toEqual([]);
  expect(await edit({ isPublic: true })).toEqual([1, 2]);
  expect(await edit({ name: 'Stage' })).toEqual([1, 2]);
  expect(await edit({ isOnSpine: true })).toEqual([]);
  expect(await after(() => ownFields.remove(OPERATOR, field.id))).toEqual([1, 2]);
  expect([await publish(false), await publish(true), await publish(false)]).toEqual([
    [],
    [1, 2],
    [1, 2],
  ]);
});

test('after a restore, here of the first release’s backup, every record counts as changed', async () => {
  const site = await harvestedSite();
  site.clock.set('2040-01-01T00:00:00Z');
  const ids = await site.after(async () => {
    await site.visitor.post(`/setup/restore?code=${await site.setup.issueCode()}`, {
      file: backupFile(),
    });
    await restoreEnded(site);
  });
  const count = await site.books.count();
  expect(count).toBeGreaterThan(0);
  expect(ids.filter((id) => id > 0)).toHaveLength(count);
  expect((await site.headers({ until: '2039-12-31' })).ids).toEqual([]);
});
