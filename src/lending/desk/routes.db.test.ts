import { expect, test } from 'vitest';
import { recordSql } from '../../../test/databases/databases.js';
import { atTheDesk } from '../../../test/support/desk.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, SECOND } from '../../base/clock.js';

const ISBN = '9780141439587';

test('a card and a book lend it, and the book again takes it back; barcodes are text', async () => {
  const { shelve, scan } = await atTheDesk();
  await shelve('Kidnapped', ['42']);
  await shelve('<b>Heidi</b>', ['00042']);
  expect(await scan('00042')).toContain('Not on loan');
  expect(await scan(' c1 ')).toContain('Serving Ada Okafor');
  expect(await scan('00042')).toContain('Lent to Ada Okafor <b>Heidi</b> 00042 Due 16 March 2026');
  expect(await scan('042')).toContain('Not found');
  expect(await scan('０００４２')).toContain('Returned <b>Heidi</b>');
});

test('the same copy scanned twice in a second is lent once, and returned once', async () => {
  const { shelve, scan, send, clock, barcodesOf, ada } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await scan('C1');
  await Promise.all([send({ scan: '1' }), send({ scan: '1' })]);
  clock.advance(SECOND);
  expect(await send({ scan: '1' })).toContain('Lent to Ada');
  expect(await send({ scan: '' })).toContain('Lent to Ada');
  expect(await barcodesOf(ada)).toEqual(['1']);

  await send({ action: 'finish' });
  await scan('1');
  expect(await send({ scan: '1' })).toContain('Returned');
  await send({ scan: 'C2' });
  expect(await send({ scan: '1' })).toContain('Lent to Ben');
});

test('names, titles and ISBNs work without labels, and what is unsure is asked', async () => {
  const { shelve, scan, press } = await atTheDesk();
  await shelve('The Secret Garden', ['1', '2'], { isbn: ISBN });
  expect(await scan('okafor')).toMatch(/Which do you mean.*Ada Okafor.*Cleo Okafor/);
  await press('Cleo');
  expect(await scan('garden')).toContain('Which do you mean');
  expect(await press('Secret Garden')).toContain('Lent to Cleo');
  await scan('lind');
  expect(await scan(`${ISBN}51299`)).toContain('Lent to Ben');
  await scan('ada');
  expect(await scan('secret garden')).toContain('No copy is available');
  expect(await press('Reserve for Ada')).toContain('1st in line');
  await press('Done');
  expect(await scan('0-14-143958-0')).toMatch(/Which copy.*from Cleo.*from Ben/);
  expect(await press('from Ben')).toContain('Set aside for Ada Okafor');
  expect(await scan('9780306406157')).toContain('Add this book');
});

test('books scanned after an unsure name do not go to the person before', async () => {
  const { shelve, scan } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await scan('C2');
  await scan('okafor');
  expect(await scan('1')).toContain('Not on loan');
});

test('books scanned after an unknown card do not go to the person before', async () => {
  const { shelve, scan, press, barcodesOf, ben } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await scan('C2');
  expect(await scan('C99')).toMatch(/Not found.*Finished with Ben/);
  expect(await scan('1')).toContain('Not on loan');
  expect(await barcodesOf(ben)).toEqual([]);

  expect(await press('Go on with Ben')).toContain('Serving Ben');
  expect(await scan('1')).toContain('Lent to Ben');
});

test('nor do they if the unknown card resembles a title', async () => {
  const { shelve, scan } = await atTheDesk();
  await shelve('Fahrenheit 451', ['1']);
  await scan('C2');
  expect(await scan('451')).toMatch(/Which do you mean.*Finished with Ben/);
  expect(await scan('1')).toContain('Not on loan');
});

test('an unknown ISBN is nobody’s card, so the same person is still served', async () => {
  const { shelve, scan } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await scan('C2');
  expect(await scan(ISBN)).toContain('Not found');
  expect(await scan('1')).toContain('Lent to Ben');
});

test('a code that is both a card and a barcode is asked about', async () => {
  const { shelve, scan } = await atTheDesk();
  await shelve('Heidi', ['C1']);
  expect(await scan('C1')).toMatch(/Which do you mean.*Ada Okafor.*The copy from/);
});

test('a book that is still out to another is taken back, and can be lent on', async () => {
  const { shelve, scan, press, lend, ben } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await lend('1', ben);
  await scan('C1');
  expect(await scan('1')).toContain('Returned, not lent');
  expect(await press('Lend it to Ada')).toContain('Lent to Ada');
});

test('every warning is shown, and its override is recorded with a name', async () => {
  const { shelve, scan, press, lending, reserve, limitMembers, librarian, ben } = await atTheDesk();
  const { copies } = await shelve('Heidi', ['1']);
  await lending.loans.importLoan(OPERATOR, {
    copyId: copies[0].id,
    borrower: 'ada',
    dueDay: '2026-03-01',
  });
  await reserve(await shelve('Kidnapped', ['2']), ben);
  await limitMembers(1, 0);
  await scan('C1');
  expect(await scan('2')).toMatch(/Not lent.*reserved for Ben.*limit is 1.*an overdue book/);
  expect(await press('anyway')).toContain('Lent to Ada');
  const record = (await librarian.get('/loans?list=overridden')).text();
  expect(record.match(/allowed by librarian/g)).toHaveLength(3);
});

test('a loan, a renewal, a return and a find are each undone', async () => {
  const { shelve, scan, press, reserve, stateOf, standing, ada, ben, lending } = await atTheDesk();
  const book = await shelve('Heidi', ['1']);
  await reserve(book, ada);
  await scan('1');
  await scan('C1');
  await scan('1');
  await press('Undo');
  expect(await standing(ada)).toMatchObject({ loans: [], holds: [{ barcode: '1' }] });

  await scan('1');
  expect(await press('Renew')).toContain('Due 30 March');
  await press('Undo');
  await reserve(book, ben);
  await scan('1');
  expect(await press('Return it')).toContain('Set aside for Ben');
  await press('Undo');
  expect((await standing(ada)).loans).toMatchObject([{ dueDay: '2026-03-16', renewals: 0 }]);
  expect((await standing(ben)).holds).toMatchObject([{ copyId: null }]);

  await lending.loans.markLost(OPERATOR, book.copies[0].id);
  await press('Done');
  expect(await scan('1')).toContain('It was marked as lost');
  await press('Undo');
  expect(await stateOf('1')).toBe('lost');
});

test('an undo is refused once the book has moved on', async () => {
  const { shelve, scan, press, lend, ada, ben, barcodesOf } = await atTheDesk();
  await shelve('Heidi', ['1']);
  await lend('1', ada);
  await scan('1');
  await lend('1', ben);
  expect(await press('Undo')).toContain('cannot be undone');
  expect(await barcodesOf(ben)).toEqual(['1']);
});

test('a returns box is backdated until the day is cleared', async () => {
  const { shelve, scan, send, lend, ada, clock } = await atTheDesk();
  await shelve('Heidi', ['1', '2']);
  clock.advance(-20 * DAY);
  for (const barcode of ['1', '2']) await lend(barcode, ada);
  clock.advance(20 * DAY);
  await send({ scan: '1', returnedOn: '2026-02-25' });
  expect(await scan('2')).toContain('1 day late. Counted as returned on 25 February 2026');
});

test('whatever a scanner types gets an answer on the desk', async () => {
  const { scan } = await atTheDesk();
  for (const text of ['%', '_', '"', '-', 'a\0b', 'word '.repeat(300), '😀'.repeat(600)]) {
    expect(await scan(text)).toMatch(/^Not (found|done)/);
  }
});

test('a scan takes the same indexed queries, however large the catalogue', async () => {
  const { shelve, scan, db, books } = await atTheDesk();
  await shelve('Heidi', ['1'], { isbn: ISBN });
  const queries = async () => {
    const statements = await recordSql(db, async () => {
      for (const text of ['C1', '1', 'C2', 'C1', ISBN, 'C2']) await scan(text);
    });
    return statements.filter(({ sql }) => /^select.*\b(books|copies|loans|holds)\b/.test(sql));
  };
  const few = await queries();
  await books.addMany(
    OPERATOR,
    Array.from({ length: 50 }, (_, i) => ({ title: `Book ${i}` })),
  );
  const many = await queries();
  expect(many.map(({ sql }) => sql)).toEqual(few.map(({ sql }) => sql));

  // Only SQLite plans a small table as it would a large one.
  for (const { sql, parameters } of db.engine === 'sqlite' ? many : []) {
    const { rows } = await db.query.executeQuery({
      sql: `explain query plan ${sql}`,
      parameters,
      query: { kind: 'RawNode' },
    });
    expect(rows.map(({ detail }) => detail).join(), sql).toMatch(/^(?!.*SCAN).*SEARCH/);
  }
});
