import { expect, test } from 'vitest';
import { submit } from '../../../test/support/forms.js';
import { testSite } from '../../../test/support/library.js';
import { compareDerived } from '../../admin/backup/check-store.js';
import { OPERATOR } from '../../base/access.js';

async function withExtraFields() {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  await site.addBook('Emma', { edition: 'Penguin', extra: { Level: 'Turquoise', Note: 'Mouldy' } });
  const press = async (button: string) =>
    librarian.follow(
      await submit(librarian, await librarian.get('/fields'), '/fields/visibility', {}, button),
    );
  const finds = async (word: string) =>
    (await site.visitor.get(`/api/v1/books?q=${word}`)).json().total === 1;
  const facts = async () => (await site.visitor.get('/books/1-emma')).texts('dd');
  return { ...site, librarian, press, finds, facts };
}

test('readers see and find a field once it is published, and lose it as soon as it is hidden', async () => {
  const { press, finds, facts, jobs, addBook } = await withExtraFields();
  expect([await finds('turquoise'), await finds('penguin')]).toEqual([false, true]);

  expect((await press('Publish')).notice()).toContain('Readers now see “Level”');
  await jobs.runDue();
  await addBook('Kim', { extra: { Level: 'Lime' } });
  expect(await facts()).toContain('Turquoise');
  expect(await facts()).not.toContain('Mouldy');
  expect(await Promise.all(['turquoise', 'lime', 'mouldy'].map(finds))).toEqual([
    true,
    true,
    false,
  ]);

  await press('Hide');
  expect(await facts()).not.toContain('Turquoise');
  expect([await finds('turquoise'), await finds('penguin')]).toEqual([false, true]);
  await jobs.runDue();
  expect(await finds('turquoise')).toBe(false);
});

test('the check of the index finds nothing wrong, before it has caught up or after', async () => {
  const { press, jobs, db, search } = await withExtraFields();
  await press('Publish');
  expect([await search.isOutdated(), (await compareDerived(db)).stale]).toEqual([true, 0]);
  await jobs.runDue();
  expect([await search.isOutdated(), (await compareDerived(db)).stale]).toEqual([false, 0]);
});

test('publishing reaches every book, in each segment of the index', async () => {
  const { books, db, extraFields, jobs, search } = await withExtraFields();
  const level = { title: 'Reader', extra: { Level: 'Lime' }, copies: [] };
  await books.addMany(
    OPERATOR,
    Array.from({ length: 450 }, () => level),
  );
  const last = await db.query
    .selectFrom('books')
    .selectAll()
    .where('id', '=', 451)
    .executeTakeFirst();
  await db.insertMissing('books', [{ ...last, id: 40_000 }]);
  await search.add([await books.get(40_000)]);

  await extraFields.setPublic(OPERATOR, { name: 'Level', isPublic: true });
  await jobs.runDue();
  expect((await search.find({ text: 'lime', filters: {}, offset: 0, limit: 1 })).total).toBe(451);
});

test('an upgrade publishes what 0.1.0 kept of MARC’s notes, unless a spreadsheet has that name', async () => {
  const { db, addBook, extraFields, jobs, finds } = await withExtraFields();
  const fromMarc = {
    Responsibility: 'by Cao',
    Contents: 'Stone',
    Audience: 'Scholars',
    Notes: 'Damp',
  };
  await addBook('Dream', { extra: { ...fromMarc, 'Title in original script': 'Мечта' } });
  await addBook('Kim', { extra: { Audience: 'Reserved for Bo' } });
  await db.query.deleteFrom('extra_fields').execute();
  await db.query.updateTable('search_segments').set({ outdated: 1 }).execute();

  await extraFields.catchUp();
  await jobs.runDue();
  const words = ['stone', encodeURIComponent('мечта'), 'scholars', 'reserved', 'damp'];
  expect(await Promise.all(words.map(finds))).toEqual([true, true, false, false, false]);
});

test('an unknown field cannot be published', async () => {
  const { librarian, search } = await withExtraFields();
  const answer = await librarian.post('/fields/visibility', { name: 'Colour', isPublic: 'on' });
  expect([answer.status, await search.isOutdated()]).toEqual([404, false]);
});
