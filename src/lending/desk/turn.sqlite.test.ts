import { expect, test } from 'vitest';
import { atTheDesk } from '../../../test/support/desk.js';
import { HOUR } from '../../base/clock.js';

test.each(['Harry', 'potter'])('an unanswered question about “%s” ends the turn', async (text) => {
  const { shelve, scan, addUser, barcodesOf, cleo } = await atTheDesk();
  await addUser('hb', 'member', { fullName: 'Harry Bell' });
  await shelve('Harry Potter', ['1']);
  await shelve('Heidi', ['2']);
  await scan('C3');
  expect(await scan(text)).toMatch(/Which do you mean.*Finished with Cleo/);
  expect(await scan('2')).toContain('Not on loan');
  expect(await barcodesOf(cleo)).toEqual([]);
});

test('choosing the book lends it, and the turn goes on', async () => {
  const { shelve, scan, press, addUser } = await atTheDesk();
  await addUser('hb', 'member', { fullName: 'Harry Bell' });
  await shelve('Harry Potter', ['1']);
  await shelve('Heidi', ['2']);
  await scan('C3');
  await scan('Harry');
  expect(await press('Harry Potter')).toContain('Lent to Cleo');
  expect(await scan('2')).toContain('Lent to Cleo');
});

test('a screen name that is also someone’s first name offers both', async () => {
  const { scan, addUser } = await atTheDesk();
  await addUser('mia', 'member', { fullName: 'Amelia Stone' });
  await addUser('mb', 'member', { fullName: 'Mia Brown' });
  expect(await scan('Mia')).toMatch(/Which do you mean.*Amelia Stone.*Mia Brown/);
  expect(await scan('Mia Brown')).toContain('Serving Mia Brown');
  expect(await scan('ada')).toContain('Serving Ada');
});

test('a book scanned again in its turn stays lent, and then stays returned', async () => {
  const { shelve, scan, press, barcodesOf, ada } = await atTheDesk();
  await shelve('Heidi', ['1'], { isbn: '9780141439587' });
  await scan('C1');
  await scan('1');
  expect(await scan('1')).toContain('Already lent to Ada Okafor');
  await scan('C99');
  await press('Go on with Ada');
  expect(await scan('9780141439587')).toContain('Already lent to Ada Okafor');
  expect(await barcodesOf(ada)).toEqual(['1']);

  expect(await press('Return it')).toContain('Returned');
  expect(await scan('1')).toContain('Already returned');
  expect(await barcodesOf(ada)).toEqual([]);
  expect(await press('Lend it to Ada')).toContain('Lent to Ada');
});

test('in a turn of more books than the desk lists, the first is still known', async () => {
  const { shelve, scan, limitMembers } = await atTheDesk();
  const barcodes = Array.from({ length: 22 }, (_, i) => `X${i}`);
  await limitMembers(null, null);
  await shelve('Heidi', barcodes);
  for (const code of ['C1', ...barcodes]) await scan(code);
  expect(await scan('X0')).toContain('Already lent');
});

test('in the next turn, a scan takes the book back', async () => {
  const { shelve, scan, press, clock } = await atTheDesk();
  await shelve('Heidi', ['1', '2', '3']);
  for (const code of ['C1', '1', 'C2', 'C1']) await scan(code);
  expect(await scan('1')).toMatch(/^Returned/);
  await scan('2');
  await press('Done');
  await scan('C1');
  expect(await scan('2')).toMatch(/^Returned/);
  await scan('3');
  clock.advance(HOUR);
  expect(await scan('3')).toMatch(/^Returned/);
});

test('a script is asked nothing new', async () => {
  const { shelve, scan, addUser } = await atTheDesk({});
  await addUser('mia');
  await addUser('mb', 'member', { fullName: 'Mia Brown' });
  await shelve('Heidi', ['1']);
  expect(await scan('mia')).toContain('Serving mia');
  expect(await scan('1')).toContain('Lent to mia');
  expect(await scan('1')).toMatch(/^Returned/);
});

test('a person who is brought to the desk by a link is warned of too', async () => {
  const { librarian, db, ben } = await atTheDesk();
  await db.query
    .updateTable('users')
    .set({ status: 'disabled' })
    .where('id', '=', ben.id)
    .execute();
  const page = await librarian.get(`/desk?borrower=${ben.id}`);
  expect(page.texts('.answer')[0]).toContain('Ben Lindqvist cannot borrow');
});
