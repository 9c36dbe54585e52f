import { expect, onTestFinished, test } from 'vitest';
import { siteWithHeidi } from '../../../test/support/undoing.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';
import { installAuditTriggers } from '../../platform/db/audit-triggers.js';
import { runSql } from '../../platform/db/run-sql.js';

test('one book of a bulk delete is brought back with its copies, queue, loans and reports', async () => {
  const { deletion, history, heidi, addBook, state, undone, queueOf } = await siteWithHeidi();
  const before = await state();
  const kim = await addBook('Kim');
  const change = await deletion.ofBooks(OPERATOR, [heidi.id, kim.id]);
  expect((await state()).reports.most).toEqual([]);

  expect((await history.undelete(OPERATOR, heidi.id)).remarks).toEqual([]);
  expect(await state()).toEqual(before);
  expect(await queueOf()).toEqual([
    ['Ben', '1'],
    ['Cleo', null],
  ]);
  expect(await undone(change)).toEqual(['“Heidi” had been brought back already.']);
  expect((await state()).books.map(({ title }) => title)).toEqual(['Heidi', 'Kim']);
});

test('months later, the queue is as it was, and nobody’s pickup has lapsed meanwhile', async () => {
  const site = await siteWithHeidi();
  await site.deletion.ofBook(OPERATOR, 1, 1);
  site.clock.advance(100 * DAY);
  await site.jobs.runDue();
  const { remarks } = await site.history.undelete(OPERATOR, 1);
  await site.holds.expire();

  expect(remarks).toEqual([{ key: 'undo.pickupPassed', values: { title: 'Heidi', count: 1 } }]);
  expect(await site.queueOf()).toEqual([
    ['Ben', null],
    ['Cleo', null],
  ]);
  expect(await site.stateOf('1')).toBe('available');
});

test('the history rule reaches the loans and holds of a deleted book', async () => {
  const { deletion, setRules, jobs, clock, state, undone, db } = await siteWithHeidi();
  await setRules({ historyDays: 7 });
  await jobs.runDue();
  const change = await deletion.ofBook(OPERATOR, 1, 1);
  clock.advance(9 * DAY);
  await jobs.runDue();

  const { loans, parked } = await state();
  expect([...loans, ...parked].map((row) => row.user_id)).toEqual([null, null, null]);
  const kept = [parked.map(({ hold }) => hold), await runSql(db, 'select data from undo_steps')];
  expect(JSON.stringify(kept)).not.toMatch(/user|Okafor|Lindqvist/i);
  expect(await undone(change)).toEqual([
    '2 holds on “Heidi” do not come back: the borrower has been deleted or made anonymous.',
  ]);
  expect(await state()).toMatchObject({
    loans: [{ book_id: 1, copy_id: 1, user_id: null }],
    holds: [],
    copies: [{ state: 'available' }, {}],
  });
});

test('the hold of someone who was deleted meanwhile stays away, with a remark', async () => {
  const { deletion, users, ben, undone, queueOf } = await siteWithHeidi();
  const change = await deletion.ofBook(OPERATOR, 1, 1);
  await users.remove(OPERATOR, ben.id);
  expect(await undone(change)).toEqual([expect.stringContaining('1 hold on “Heidi” does not')]);
  expect(await queueOf()).toEqual([['Cleo', null]]);
});

test('without triggers, the undo log still brings a book back whole', async () => {
  const { db, deletion, history, state, undone } = await siteWithHeidi();
  const names = {
    sqlite: `select name from sqlite_schema where type = 'trigger'`,
    mysql:
      'select trigger_name as name from information_schema.triggers where trigger_schema = database()',
    postgres: `select tgname as name from pg_trigger where tgrelid = 'books'::regclass and not tgisinternal`,
  };
  onTestFinished(async () => void (await installAuditTriggers(db)));
  for (const { name } of await runSql<{ name: string }>(db, names[db.engine])) {
    await runSql(db, `drop trigger "${name}"${db.engine === 'postgres' ? ' on books' : ''}`);
  }
  const before = await state();
  const change = await deletion.ofBook(OPERATOR, 1, 1);

  expect((await history.deleted(OPERATOR, '')).items).toEqual([]);
  expect(await undone(change)).toEqual([]);
  expect(await state()).toEqual(before);
});

test('the page that deletes a copy names whose it is; that hold waits again, until Undo', async () => {
  const { librarian, confirm, pressUndo, state, queueOf } = await siteWithHeidi();
  const before = await state();
  const page = await librarian.get('/copies/1/delete');
  expect(page.text()).toContain(
    'Copy 1 is set aside for Ben Lindqvist. Cleo Okafor has a hold, and is waiting. 1 past loan',
  );
  expect((await librarian.get('/copies/2/delete')).text()).not.toContain('Loans and holds');

  const next = await confirm(page, '/copies/1/delete');
  expect(await queueOf()).toEqual([
    ['Ben', null],
    ['Cleo', null],
  ]);
  expect((await state()).holds[0]).toMatchObject({ copy_id: null });
  expect((await pressUndo(next)).notice()).toBe('Undone: Deleted copy 1 of “Heidi”.');
  expect(await state()).toEqual(before);
});

test('a hold that was given another copy meanwhile keeps that one', async () => {
  const { deletion, copies, holds, undone, queueOf, stateOf } = await siteWithHeidi();
  const change = await deletion.ofCopy(OPERATOR, 1);
  await holds.offer(OPERATOR, (await copies.add(OPERATOR, 1, { barcode: '3' })).id);
  expect(await undone(change)).toEqual(['1 hold has changed since.']);
  expect(await queueOf()).toEqual([
    ['Ben', '3'],
    ['Cleo', null],
  ]);
  expect(await stateOf('1')).toBe('available');
});

test.each([
  ['/books/1/delete', '/books/1/delete'],
  ['/books/selection?action=delete&ids=1,2', '/books/selection'],
  ['/books/selection?action=merge&ids=1,2', '/books/selection'],
])('%s names the holds, and asks again if another has been placed', async (asking, path) => {
  const { librarian, confirm, reserve, heidi, ada, books, addBook } = await siteWithHeidi();
  await addBook('Kim');
  const page = await librarian.get(asking);
  expect(page.text()).toMatch(
    /Copy 1 is set aside for Ben Lindqvist.*Cleo Okafor has a hold.*1 past loan/,
  );

  await reserve(heidi, ada);
  const again = await confirm(page, path);
  expect([again.status, await books.count()]).toEqual([409, 2]);
  expect(again.text()).toMatch(/Nothing was done.*Ada Okafor has a hold/);
  expect((await confirm(again, path)).all('form.notice')).toHaveLength(1);
  expect(await books.count()).toBeLessThan(2);
});

test('a refused bulk delete names the book on loan, and changes nothing', async () => {
  const { librarian, shelve, lend, ada, state } = await siteWithHeidi();
  await shelve('Kim', ['K']);
  await lend('K', ada);
  const before = await state();
  const page = await librarian.post('/books/selection', { action: 'delete', ids: '1,2' });

  expect(page.status).toBe(409);
  expect(page.texts('.error-summary')[0]).toContain('Copy K of “Kim” is on loan');
  expect(page.text()).toContain('Kim · Copy K is on loan to Ada Okafor.');
  expect(await state()).toEqual(before);
});

test('a ready hold is cancelled while its copy is deleted, and both happen', async () => {
  const { deletion, holds, queueOf } = await siteWithHeidi();
  await Promise.all([deletion.ofCopy(OPERATOR, 1), holds.cancel(OPERATOR, 1)]);
  expect(await queueOf()).toEqual([['Cleo', null]]);
});
