import { expect, test } from 'vitest';
import { PASSWORD, testLibrary } from '../../../test/support/library.js';
import { OPERATOR, VISITOR } from '../../base/access.js';
import { Forbidden, NotFound, StaleEdit } from '../../base/errors.js';
import { CardNumberTaken, EmailTaken, LastAdmin, ScreenNameTaken } from './errors.js';
import { createUsers } from './service.js';

const HOME = { email: 'home@example.org' };

async function refusalsOf(attempts: Promise<unknown>[]) {
  const results = await Promise.allSettled(attempts);
  return results.flatMap((result) => (result.status === 'rejected' ? [result.reason.name] : []));
}

test('a user is created, found, changed, counted and deleted', async () => {
  const { users, addUser, clock } = await testLibrary();
  const details = { fullName: '曹雪芹 🦊', ...HOME, cardNumber: 'C042', group: '5A' };
  const ann = await addUser('Ann', 'member', details);
  await addUser('Bo', 'librarian');

  expect(ann).toMatchObject({ ...details, version: 1, status: 'active', addedAt: clock.now() });
  expect(await users.byId(ann.id)).toEqual(ann);
  expect(await users.byScreenName('ANN')).toEqual(ann);
  expect(await users.byCardNumber('c042')).toEqual(ann);
  expect([await users.count(), await users.count('member')]).toEqual([2, 1]);

  const changed = await users.update(OPERATOR, ann.id, 1, { screenName: 'Anna', email: null });
  expect(changed).toEqual({ ...ann, screenName: 'Anna', email: null, version: 2 });
  expect(await users.byScreenName('anna')).toEqual(changed);
  expect(await users.byScreenName('ann')).toBeUndefined();

  await users.remove(OPERATOR, ann.id);
  await expect(users.get(OPERATOR, ann.id)).rejects.toThrow(NotFound);
  await expect(users.remove(OPERATOR, ann.id)).rejects.toThrow(NotFound);
});

test('an email gives its whole household, and no email gives nobody', async () => {
  const { users, addUser } = await testLibrary();
  const household = [await addUser('mum', 'member', HOME), await addUser('kid', 'member', HOME)];
  await addUser('alone');

  expect(await users.byEmail(' HOME@example.org')).toEqual(household);
  expect(await users.byEmail('')).toEqual([]);
});

test('names that differ only by case, width or Unicode form are one name', async () => {
  const { addUser, users } = await testLibrary();
  const pairs = [
    ['ann', 'ＡＮＮ'],
    ['Zoë', 'ZOE\u0308'],
    ['Straße', 'STRASSE'],
    ['Οδυσσεύς', 'ΟΔΥΣΣΕΎΣ'],
    ['ガク', 'ｶﾞｸ'],
  ];
  for (const [first, second] of pairs) {
    const user = await addUser(first);
    await expect(addUser(second)).rejects.toThrow(ScreenNameTaken);
    expect(await users.authenticate(second, PASSWORD)).toEqual(user);
  }
  expect(await addUser('Zoe')).toMatchObject({ screenName: 'Zoe' });
});

test('of several who race for a screen name or a card number, one gets it', async () => {
  const { addUser } = await testLibrary();
  const names = ['ann', 'ANN', 'Ann'].map((name) => addUser(name));
  expect(await refusalsOf(names)).toEqual(Array(2).fill(ScreenNameTaken.name));
  const cards = ['a', 'b', 'c'].map((name) => addUser(name, 'member', { cardNumber: '7' }));
  expect(await refusalsOf(cards)).toEqual(Array(2).fill(CardNumberTaken.name));
});

test('with UNIQUE_EMAILS, one of several who race for an email gets it', async () => {
  const { addUser, users } = await testLibrary({ UNIQUE_EMAILS: 'true' });
  const adding = ['a', 'b', 'c'].map((name) => addUser(name, 'member', HOME));
  expect(await refusalsOf(adding)).toEqual(Array(2).fill(EmailTaken.name));

  const others = [await addUser('d'), await addUser('e')];
  const editing = others.map(({ id }) => users.update(OPERATOR, id, 1, { email: 'n@example.org' }));
  expect(await refusalsOf(editing)).toEqual([EmailTaken.name]);
});

test('a household from before UNIQUE_EMAILS can be edited, but nobody can join it', async () => {
  const library = await testLibrary();
  const household = [
    await library.addUser('mum', 'member', HOME),
    await library.addUser('kid', 'member', HOME),
  ];
  const strict = createUsers({ ...library, settings: { UNIQUE_EMAILS: true } });

  for (const { id } of household) {
    expect(await strict.update(OPERATOR, id, 1, { group: 'Lee' })).toMatchObject(HOME);
  }
  const { id } = await library.addUser('other');
  await expect(strict.update(OPERATOR, id, 1, HOME)).rejects.toThrow(EmailTaken);
});

test('of two edits of one version, the second is stale', async () => {
  const { addUser, users } = await testLibrary();
  const { id } = await addUser('ann');
  const edits = ['5A', '5B'].map((group) => users.update(OPERATOR, id, 1, { group }));
  expect(await refusalsOf(edits)).toEqual([StaleEdit.name]);
});

test('an update changes only the details that it gives', async () => {
  const { addUser, users } = await testLibrary();
  const [ann, bo] = [await addUser('ann', 'member', HOME), await addUser('bo')];
  const changes = { id: bo.id, status: 'disabled', email: undefined, group: '5A' };

  await users.update(OPERATOR, ann.id, 1, changes);
  expect(await users.all(OPERATOR)).toEqual([{ ...ann, group: '5A', version: 2 }, bo]);
});

test('the last admin who can sign in is not deleted, demoted or disabled', async () => {
  const { addUser, users } = await testLibrary();
  const admin = await addUser('first', 'admin');
  await users.create(OPERATOR, { ...admin, screenName: 'no password' });
  await users.setStatus(OPERATOR, (await addUser('away', 'admin')).id, 'disabled');

  await expect(users.remove(admin, admin.id)).rejects.toThrow(LastAdmin);
  await expect(users.update(admin, admin.id, 1, { role: 'member' })).rejects.toThrow(LastAdmin);
  await expect(users.setStatus(admin, admin.id, 'disabled')).rejects.toThrow(LastAdmin);
  const renamed = { fullName: 'Ann Lee' };
  expect(await users.update(admin, admin.id, 1, renamed)).toMatchObject(renamed);
});

test('three admins who remove one another at once leave one', async () => {
  const { addUser, users } = await testLibrary();
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((name) => addUser(name, 'admin')));

  const refusals = await refusalsOf([
    users.remove(a, b.id),
    users.update(b, c.id, 1, { role: 'member' }),
    users.setStatus(c, a.id, 'disabled'),
  ]);
  expect(refusals).toEqual([LastAdmin.name]);
  expect(await users.countMatching(OPERATOR, { role: 'admin', status: 'active' })).toBe(1);
});

test('a librarian has authority over members only, and a member over nobody', async () => {
  const { addUser, users } = await testLibrary();
  const librarian = await addUser('librarian', 'librarian');
  const [colleague, member] = [await addUser('colleague', 'librarian'), await addUser('member')];

  const attempts = [
    users.create(librarian, { ...colleague, screenName: 'new' }),
    users.update(librarian, member.id, 1, { role: 'librarian' }),
    users.update(librarian, colleague.id, 1, { role: 'member' }),
    users.setStatus(librarian, colleague.id, 'disabled'),
    users.remove(librarian, colleague.id),
    users.saveMembers(librarian, [], [{ before: colleague, changes: HOME }]),
    users.update(member, member.id, 1, { group: '5A' }),
    users.get(member, librarian.id),
    users.all(member),
    users.groups(member),
    users.ensureCards(member, [member.id]),
    users.updateOwn(VISITOR, { fullName: null, email: null }),
  ];
  expect(await refusalsOf(attempts)).toEqual(attempts.map(() => Forbidden.name));
  expect(await users.get(member, member.id)).toEqual(member);
});

test('cards go once to those who have none, past numbers that are taken', async () => {
  const { addUser, users } = await testLibrary();
  const people = [
    await addUser('cy'),
    await addUser('bo', 'member', { cardNumber: 'M000002' }),
    await addUser('al'),
  ];
  const ids = [...people.map(({ id }) => id), 9999];

  const runs = await Promise.all([1, 2].map(() => users.ensureCards(OPERATOR, ids)));
  for (const run of runs) {
    expect(run.map(({ cardNumber }) => cardNumber)).toEqual(['M000001', 'M000002', 'M000003']);
  }
});
