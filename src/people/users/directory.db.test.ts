import { expect, test } from 'vitest';
import { testLibrary } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { USER_SORTS } from './user.js';

async function withPeople() {
  const library = await testLibrary();
  const { addUser, users } = library;
  const email = 'home@example.org';
  await addUser('Cy', 'admin', { fullName: 'Émile Roy', group: 'Year 10' });
  const al = await addUser('al_1', 'member', { fullName: 'Søren Ek', group: 'Year 2', email });
  await addUser('BO', 'librarian', { fullName: '森 花子', email, cardNumber: 'M000007' });
  await addUser('Zoë', 'member', { group: 'year 2', email: 'a@example.org' });
  await users.recordSignIn(al.id);

  async function names(window = {}) {
    const whole = { sort: 'screenName', order: 'asc', offset: 0, limit: 9 } as const;
    const found = await users.list(OPERATOR, { ...whole, ...window });
    return found.map(({ screenName }) => screenName).join(' ');
  }
  return { ...library, names };
}

test('each sort has one order on every engine, which pages show once', async () => {
  const { names } = await withPeople();
  const orders = {
    screenName: 'al_1 BO Cy Zoë',
    fullName: 'Cy al_1 Zoë BO',
    group: 'BO al_1 Zoë Cy',
    email: 'Cy Zoë al_1 BO',
    role: 'Cy BO al_1 Zoë',
    signedIn: 'Cy BO Zoë al_1',
  };
  for (const sort of USER_SORTS) {
    const pages = [await names({ sort, limit: 3 }), await names({ sort, limit: 3, offset: 3 })];
    expect(pages.join(' '), sort).toBe(orders[sort]);
    expect(await names({ sort, order: 'desc' })).toBe(orders[sort].split(' ').reverse().join(' '));
  }
});

test('a search looks in names, email, card and group, and its signs are text', async () => {
  const { names } = await withPeople();
  const searches = {
    'ek SOREN': 'al_1',
    zoe: 'Zoë',
    森: 'BO',
    'HOME@': 'al_1 BO',
    m000007: 'BO',
    'year 2': 'al_1 Zoë',
    _: 'al_1',
    '%': '',
    "'!\\": '',
  };
  for (const [q, found] of Object.entries(searches)) expect(await names({ q }), q).toBe(found);
  expect(await names({ q: 'home', role: 'member' })).toBe('al_1');
});

test('groups ignore letter case, sort by number, and keep signs apart', async () => {
  const { users, addUser, names } = await withPeople();
  for (const group of ['5+', '5-', '🦊']) await addUser(group, 'member', { group });

  const groups = await users.groups(OPERATOR);
  expect(groups.map(({ size }) => size)).toEqual([1, 1, 1, 2, 1]);
  expect(groups.at(-1)?.name).toBe('Year 10');
  expect(await names({ group: 'YEAR 2' })).toBe('al_1 Zoë');
  expect(await names({ group: '5+' })).toBe('5+');
});
