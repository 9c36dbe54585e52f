import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { PASSWORD } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { createJobs } from '../../platform/jobs/runner.js';
import { createMail } from '../../platform/mail/service.js';
import { createUndo } from '../../platform/undo/service.js';
import { createPeople } from '../services.js';

const TABLES = ['users', 'second_factors', 'recovery_codes', 'api_tokens', 'calendar_feeds'];

/** Ben has read Heidi, and waits for Emma, ahead of Cleo. */
async function withReader(settings = {}) {
  const site = await lendingSite(settings);
  const { db, users, ada, ben, cleo } = site;
  await site.shelve('Heidi', ['1']);
  await site.lend('1', ben);
  await site.takeBack('1');
  const emma = await site.shelve('Emma', ['2']);
  await site.lend('2', ada);
  await site.reserve(emma, ben);
  await site.reserve(emma, cleo);

  const rows = (table) =>
    db.query
      .selectFrom(table)
      .selectAll()
      .orderBy(table === 'users' || table === 'loans' || table === 'holds' ? 'id' : 'user_id')
      .execute();
  const bringBack = async (actor = OPERATOR) =>
    users.bringBack(actor, (await users.deleted(OPERATOR))[0].id);
  return { ...site, emma, rows, bringBack };
}

const undoIn = (page) => page.all('form').find(({ action }) => /undo$/.test(action)).action;

test('the notice’s Undo brings a person back whole, but not their sessions', async () => {
  const { db, librarian, ben, rows, tokens, calendarFeeds, newClient } = await withReader();
  const browser = newClient();
  await browser.post('/login', { screenName: 'ben', password: PASSWORD });
  await tokens.issue(ben, 'Script', PASSWORD);
  await db.insert('calendar_feeds', { user_id: ben.id, token_hash: 'feed' });
  await db.insert('second_factors', { user_id: ben.id, secret: 'ABC', used_step: 1 });
  await db.insert('recovery_codes', { user_id: ben.id, code_hash: 'code' });
  const everything = () => Promise.all([...TABLES, 'loans', 'holds'].map(rows));
  const before = await everything();

  const list = await librarian.follow(await librarian.post(`/users/${ben.id}/delete`));
  expect(await calendarFeeds.isOn(ben)).toBe(false);
  expect((await rows('loans'))[0].user_id).toBeNull();
  const undone = await librarian.follow(await librarian.post(undoIn(list)));

  expect(undone.notice()).toBe('Undone: Deleted the person ben.');
  expect(await everything()).toEqual(before);
  expect((await browser.get('/account')).location).toContain('/login');
});

test('the delete page names books out, holds and copies set aside', async () => {
  const { librarian, ada, ben, takeBack } = await withReader();
  const refused = await librarian.get(`/users/${ada.id}/delete`);
  expect(refused.text()).toContain('while they have books out: Emma 2');
  expect(refused.texts('button.danger')).toEqual([]);

  await takeBack('2');
  const page = await librarian.get(`/users/${ben.id}/delete`);
  expect(page.text()).toContain('ends this hold: Emma Copy 2 is set aside');
});

test('what was given to someone else meanwhile stays theirs, and the page says so', async () => {
  const site = await withReader({ UNIQUE_EMAILS: 'true' });
  const { librarian, users } = site;
  const keys = { cardNumber: 'C9', email: 'di@example.org' };
  const di = await site.addUser('di', 'member', keys);
  await users.remove(OPERATOR, di.id);
  const other = await site.addUser('DI', 'member', keys);

  const [{ id }] = await users.deleted(OPERATOR);
  expect((await librarian.post(`/users/deleted/${id}/restore`)).texts('p.warning')).toEqual([
    'Someone else has the screen name di now, so this person’s is di2.',
    'Someone else has the card number C9 now, so di2 has no card.',
    'Another account has the address di@example.org now, so di2 has no email.',
  ]);
  expect(await users.byId(di.id)).toMatchObject({
    screenName: 'di2',
    cardNumber: null,
    email: null,
  });
  expect(await users.byId(other.id)).toEqual(other);
  expect((await site.undo.recent(OPERATOR)).items[0].undoneBy).toBe('librarian');
  expect((await librarian.post(`/users/deleted/${id}/restore`)).text()).toContain('back already');
});

test('a librarian cannot bring back staff, by either way', async () => {
  const { librarian, users, addUser, bringBack } = await withReader();
  const colleague = await addUser('colleague', 'librarian');
  const changeId = await users.remove(OPERATOR, colleague.id);

  expect((await librarian.get('/users/deleted')).text()).toContain('Only an admin');
  await librarian.post(`/changes/${changeId}/undo`);
  await expect(bringBack(librarian.user)).rejects.toThrow('users.back.staff');
  expect(await users.byId(colleague.id)).toBeUndefined();
  expect((await bringBack()).user).toEqual(colleague);
});

test('the history rule reaches what is kept of a deleted person', async () => {
  const { db, users, ben, clock, jobs, setRules, bringBack, lending, standing } =
    await withReader();
  await setRules({ historyDays: 2 });
  await users.remove(OPERATOR, ben.id);
  await jobs.runDue();
  clock.set(new Date(clock.now() + 4 * DAY).toISOString());
  await jobs.runDue();

  const kept = await db.query.selectFrom('deleted_borrowings').select('kind').execute();
  expect(kept).toEqual([{ kind: 'holds' }]);
  await bringBack();
  expect(await lending.overview.history(OPERATOR, ben.id)).toEqual([]);
  expect((await standing(ben)).holds).toMatchObject([{ title: 'Emma', position: 1 }]);
});

test('after 30 days a person is erased, from the log too', async () => {
  const site = await withReader();
  const { db, users, ben, clock } = site;
  const jobs = createJobs({ ...site, timeZone: 'UTC' });
  createPeople({
    ...site,
    jobs,
    undo: createUndo({ db, clock, jobs }),
    mail: createMail({ ...site, jobs }),
  });
  await users.remove(OPERATOR, ben.id);
  const [{ id, deletedAt }] = await users.deleted(OPERATOR);
  const tables = ['deleted_users', 'deleted_borrowings', 'undo_changes', 'undo_steps'] as const;
  async function keptAfter(days: number) {
    clock.set(new Date(deletedAt + days * DAY).toISOString());
    await jobs.runDue();
    const all = tables.map((table) => db.query.selectFrom(table).selectAll().execute());
    return (await Promise.all(all)).map(({ length }) => length);
  }

  expect(await keptAfter(0)).toEqual([1, 2, 1, 1]);
  expect(await keptAfter(30)).toEqual([1, 2, 1, 1]);
  expect(await keptAfter(31)).toEqual([0, 0, 0, 0]);
  await expect(users.bringBack(OPERATOR, id)).rejects.toThrow('users.back.notKept');
});

test('holds follow a merge, and one whose book is gone is reported', async () => {
  const { users, books, selection, shelve, reserve, emma, ben, bringBack, standing } =
    await withReader();
  const [twin, gone] = [await shelve('Emma, again', ['3']), await shelve('Gone', ['4'])];
  await reserve(twin, ben);
  await reserve(gone, ben);
  await users.remove(OPERATOR, ben.id);
  await selection.merge(OPERATOR, twin.id, emma.id);
  await books.remove(OPERATOR, gone.id, gone.version);

  expect((await bringBack()).remarks).toEqual([
    { key: 'users.back.holdsGone', values: { name: 'ben', count: 2 } },
  ]);
  expect((await standing(ben)).holds).toMatchObject([{ bookId: twin.id, position: 1 }]);
});

test('two people who bring someone back at once do it once', async () => {
  const { users, ben } = await withReader();
  await users.remove(OPERATOR, ben.id);
  const [{ id }] = await users.deleted(OPERATOR);
  const bring = () =>
    users.bringBack(OPERATOR, id).then(
      () => 'back',
      (error) => error.name,
    );
  expect((await Promise.all([bring(), bring()])).sort()).toEqual(['Conflict', 'back']);
});
