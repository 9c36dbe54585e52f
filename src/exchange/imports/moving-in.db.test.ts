import { describe, expect, test } from 'vitest';
import { submit } from '../../../test/support/forms.js';
import { importingLibrary } from '../../../test/support/importing.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

const BOOKS = 'Title,Barcode\nTides,7\nPoems,8';
const LOANS = 'Barcode,Borrower,Lent,Due\n7,"Lee, Ann",03/02/2026,25/03/2026\n8,C2,,';

async function movingLibrary() {
  const library = await importingLibrary();
  const { lending, users } = library;
  const people = [
    { screenName: 'ann', fullName: 'Ann Lee' },
    { screenName: 'bo', cardNumber: 'C2' },
  ];
  async function loans() {
    const open = await library.db.query
      .selectFrom('loans')
      .innerJoin('copies', 'copies.id', 'open_copy_id')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['barcode', 'screen_name', 'lent_day', 'due_day'])
      .orderBy('barcode')
      .execute();
    return open.map(Object.values);
  }
  const giveBack = async (barcode: string) =>
    lending.loans.takeBack(OPERATOR, (await library.copies.withBarcodes([barcode]))[0].id);
  return { ...library, loans, giveBack, addPeople: () => users.saveMembers(OPERATOR, people, []) };
}

const LENT = [
  ['7', 'ann', '2026-02-03', '2026-03-25'],
  ['8', 'bo', '2026-03-02', null],
];

test.each(['bpl', 'blp', 'pbl', 'plb', 'lbp', 'lpb'])(
  'books, people and loans give the same library in the order %s',
  async (order) => {
    const { bringIn, addPeople, loans, exchange } = await movingLibrary();
    let id;
    for (const part of order) {
      if (part === 'b') await bringIn(BOOKS);
      if (part === 'p') await addPeople();
      if (part === 'l') ({ id } = await bringIn(LOANS));
    }
    expect(await loans()).toEqual(LENT);
    const { summary } = await exchange.imports.get(OPERATOR, id);
    expect(summary).toMatchObject({ updated: 2, failed: 0, warnings: 0, loans: 2 });
    expect(summary.lines).toMatchObject({ updated: [[2, 3]], failed: [] });
    expect(await exchange.imports.problems(OPERATOR, id, 0, 9)).toEqual([]);
  },
);

test('a list of loans with titles lends the copies that are there, and adds none', async () => {
  const { bringIn, addPeople, loans, contents } = await movingLibrary();
  await bringIn(BOOKS);
  await addPeople();
  const file = 'Title,Barcode,Borrower,Lent,Due\nTides,7,ann,2026-02-03,2026-03-25\nPoems,8,C2';
  expect(await bringIn(file, { isDryRun: true })).toMatchObject({ updated: 2, loans: 2 });
  expect(await loans()).toEqual([]);
  expect(await bringIn(file)).toMatchObject({ added: 0, updated: 2, problems: [] });
  expect([await loans(), (await contents()).flatMap((book) => book.copies).length]).toEqual([
    LENT,
    2,
  ]);
});

test('the same loans again change nothing, and do not lend what has come back', async () => {
  const { bringIn, addPeople, loans, giveBack } = await movingLibrary();
  await bringIn(BOOKS);
  await addPeople();
  await bringIn(LOANS);
  await giveBack('8');
  const again = await bringIn(LOANS);
  expect(again).toMatchObject({ skipped: 1, failed: 1, problems: ['3 lending.import.endedSince'] });
  expect(await loans()).toEqual([LENT[0]]);
});

test('each loan that cannot be recorded says why', async () => {
  const { bringIn, addPeople } = await movingLibrary();
  await bringIn(BOOKS);
  await addPeople();
  const { problems } = await bringIn('Barcode,Borrower\n7,ann\n7,bo\n9,ann\n8,Zed\n8,');
  expect(problems).toEqual([
    '3 lending.refused.on_loan',
    '4 exchange.waiting.copy',
    '5 exchange.waiting.borrower',
    '6 exchange.refused.noLoan',
  ]);
});

test('after a week, a waiting loan is recorded only on a librarian’s word', async () => {
  const { bringIn, addPeople, loans, clock, exchange } = await movingLibrary();
  await bringIn(BOOKS);
  const { id } = await bringIn(LOANS);
  clock.advance(8 * DAY);
  await addPeople();
  expect(await loans()).toEqual([]);
  expect(await exchange.waitingLoans.retry(OPERATOR, id)).toBe(2);
});

test('the result page offers to add the unknown borrowers', async () => {
  const { signedIn, jobs, users, exchange } = await testSite();
  const librarian = await signedIn('librarian');
  const rows = ['Tides,"Lee, Ann"', 'Poems,ann lee', 'Kim,C2', 'Emma,bo@example.org'];
  await librarian.post('/import', {
    file: new File([['Title,Borrower', ...rows].join('\n')], 'a.csv'),
  });
  await exchange.uploads.start(OPERATOR, 1);
  await jobs.runDue();

  const result = await librarian.get('/import/1');
  expect(result.text()).toMatch(/Not known here: Ann Lee, C2,? and bo@example.org/);
  const after = await librarian.follow(await submit(librarian, result, '/import/:id/borrowers'));
  expect(after.notice()).toBe('3 people were added. 4 waiting loans were recorded.');
  expect(after.text()).not.toContain('waits');
  expect(await users.byScreenName('ann.lee')).toMatchObject({
    fullName: 'Ann Lee',
    role: 'member',
  });
  expect(await users.byCardNumber('C2')).toMatchObject({ screenName: 'c2' });
  expect(await users.byEmail('bo@example.org')).toHaveLength(1);
});

test('a second copy keeps its own call number', async () => {
  const { bringIn, catalogue } = await importingLibrary();
  await bringIn('Title,Call number\nTides,D94/348\nTides,D94/349\nTides,D94/348');
  const [{ callNumber, copies }] = await catalogue();
  expect([callNumber, copies.map((copy) => copy.callNumber)]).toEqual([
    'D94/348',
    [null, 'D94/349', null],
  ]);
});

test('a mended row that is a second copy comes in, once', async () => {
  const { bringIn, contents } = await importingLibrary();
  await bringIn('Title,Author\nTides,Bo Ek\n,Bo Ek\n,Bo Ek');
  const mended =
    'refused_line,refused_because,Title,Author\n3,No title,Tides,Bo Ek\n4,No title,Tides,Bo Ek';
  expect(await bringIn(mended)).toMatchObject({ updated: 2 });
  expect(await bringIn(mended)).toMatchObject({ skipped: 2 });
  expect((await contents())[0].copies).toHaveLength(3);
});

describe('undoing', () => {
  const staysOf = ({ stays }) =>
    stays.map(({ key, values }) => `${values.title ?? values.name} ${key.split('.').at(-1)}`);

  test('removes the import’s own loans and places', async () => {
    const { bringIn, undo, addPeople, contents, places, db } = await movingLibrary();
    await addPeople();
    const { id } = await bringIn('Title,Place,Borrower\nTides,Hall,ann\nPoems,Attic,Zed');
    expect(await undo(id)).toMatchObject({ kept: 0, stays: [] });
    const left = (table) => db.query.selectFrom(table).selectAll().execute();
    expect([
      await contents(),
      await places.all(),
      await left('loans'),
      await left('waiting_loans'),
    ]).toEqual([[], [], [], []]);
  });

  test('a list of loans puts its copies back on the shelf, also those lent later', async () => {
    const { bringIn, undo, addPeople, contents } = await movingLibrary();
    await bringIn(BOOKS);
    const before = await contents();
    const { id } = await bringIn(LOANS);
    await addPeople();
    await undo(id);
    expect(await contents()).toEqual(before);
  });

  test('works on two imports of the same books, the newest first', async () => {
    const { bringIn, undo, addBook, contents } = await importingLibrary();
    await addBook('Poems');
    const before = await contents();
    const first = await bringIn('Title,Year\nTides,1999\nPoems,2001');
    const second = await bringIn('Title,Pages\nTides,88\nPoems,99');
    expect([(await undo(second.id)).kept, (await undo(first.id)).kept]).toEqual([0, 0]);
    expect(await contents()).toEqual(before);
  });

  test('keeps and names what people have made their own', async () => {
    const { bringIn, undo, addPeople, books, copies, lending, contents } = await movingLibrary();
    const [ann, bo] = await addPeople();
    const titles = ['Edited', 'Lent', 'Reserved', 'Stocked', 'Renewed', 'Plain'];
    const rows = titles.map(
      (title) => `${title},${title} shelf,${title === 'Renewed' ? 'bo,2026-03-09' : ''}`,
    );
    const { id } = await bringIn(['Title,Place,Borrower,Due', ...rows].join('\n'));
    await books.update(OPERATOR, 1, 1, { year: 1999 });
    await lending.loans.lend(OPERATOR, { copyId: 2, userId: ann });
    await lending.holds.place(OPERATOR, 3, ann);
    await copies.add(OPERATOR, 4, { place: 'Edited shelf' });
    const [loan] = (await lending.overview.standing(OPERATOR, bo)).loans;
    await lending.loans.renew(OPERATOR, loan.id, {});

    const summary = await undo(id);
    expect(staysOf(summary).sort()).toEqual([
      'Edited edited',
      'Edited shelf place',
      'Lent loan',
      'Lent shelf place',
      'Renewed loan',
      'Renewed shelf place',
      'Reserved shelf place',
      'Reserved waiting',
      'Stocked copies',
    ]);
    expect([summary.kept, (await contents()).map((book) => book.copies.length)]).toEqual([
      5,
      [1, 1, 1, 1, 1],
    ]);
  });
});

test('the preview of a list of loans shows loans, and doubts nothing', async () => {
  const librarian = await (await testSite()).signedIn('librarian');
  const file = new File([LOANS], 'loans.csv');
  const preview = await librarian.follow(await librarian.post('/import', { file }));
  expect(preview.texts('tr')[1]).toMatch(/^2 7 Lee, Ann .*Feb.* .*Mar/);
  expect(preview.texts('.warning')).toEqual([]);
});
