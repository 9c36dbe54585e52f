import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';

async function as(role: 'admin' | 'librarian', settings = {}) {
  const site = await testSite(settings);
  return { ...site, staff: await site.signedIn(role) };
}

test('a screen name is all that a person needs, and the next starts in the same group', async () => {
  const { staff, users } = await as('librarian');
  const added = await staff.post('/users', { screenName: ' 花子 ', group: '5A', another: 'on' });

  expect(added).toMatchObject({ status: 303, location: '/users/new?group=5A' });
  expect(await users.byScreenName('花子')).toMatchObject({ role: 'member', hasPassword: false });
});

test('someone added with a password signs in, and a weak one is refused', async () => {
  const { staff, visitor } = await as('librarian');
  const weak = await staff.post('/users', { screenName: 'ann', password: 'short' });
  expect(Object.keys(weak.fieldErrors())).toEqual(['password']);

  const ann = { screenName: 'ann', password: PASSWORD };
  await staff.post('/users', ann);
  expect((await visitor.post('/login', ann)).status).toBe(303);
});

test('a Persian name keeps its non-joiner, and is one name with or without it', async () => {
  const { staff, users, newClient } = await as('librarian');
  const [apart, joined] = ['علی\u200cرضا', 'علیرضا'];
  expect((await staff.post('/users', { screenName: apart, password: PASSWORD })).status).toBe(303);
  expect((await users.byScreenName(joined))?.screenName).toBe(apart);

  // After the third name's "ر", which joins nothing, the non-joiner does not show at all.
  for (const screenName of [apart, joined, 'علی\u200cر\u200cضا']) {
    const twin = await staff.post('/users', { screenName });
    expect(twin.fieldErrors().screenName).toContain('Someone has this screen name');
    expect((await newClient().post('/login', { screenName, password: PASSWORD })).status).toBe(303);
  }
});

test('what is taken or wrong is refused on its field, and the form stays filled in', async () => {
  const { staff, addUser, users } = await as('librarian', { UNIQUE_EMAILS: 'true' });
  await addUser('ann', 'member', { email: 'ann@example.org', cardNumber: '007' });
  const refused = [
    ['screenName', 'ＡＮＮ', 'Someone has this screen name'],
    ['screenName', 'b\u200bo', 'invisible'],
    ['screenName', 'bo\u202e', 'invisible'],
    ['screenName', 'b\u200co', 'invisible'],
    ['screenName', 'علی\u200c', 'invisible'],
    ['screenName', '\u200cعلی', 'invisible'],
    ['screenName', 'علی\u200c رضا', 'invisible'],
    ['screenName', 'علی\u200c\u200cرضا', 'invisible'],
    ['screenName', '\u3164', 'invisible'],
    ['screenName', 'bo＠home', 'cannot hold an @'],
    ['screenName', 'ﷺ'.repeat(100), 'too long'],
    ['screenName', ' ', 'Fill in'],
    ['email', 'ANN@example.org', 'Another account'],
    ['email', `${'İ'.repeat(200)}@example.org`, 'Write the email'],
    ['cardNumber', '007', 'Someone has this card'],
  ];
  for (const [field, value, words] of refused) {
    const page = await staff.post('/users', { screenName: 'bo', fullName: 'Bo', [field]: value });
    expect(page.status, value).toBe(422);
    expect(page.fieldErrors()).toEqual({ [field]: expect.stringContaining(words) });
    expect(page.values()).toMatchObject({ fullName: 'Bo' });
  }
  expect(await users.count('member')).toBe(1);
});

test('the list pages, keeps its state in links, and takes nonsense for the default', async () => {
  const { staff, users } = await as('librarian');
  const blank = { fullName: null, email: null, cardNumber: null, group: '5A' };
  const pupils = Array.from({ length: 26 }, (_, i) => ({ ...blank, screenName: `p${i + 10}` }));
  await users.saveMembers(OPERATOR, pupils, []);

  const first = await staff.get('/users?group=5a&order=desc');
  expect(first.texts('.count')).toEqual(['26 people']);
  const second = await staff.get(first.link('Next')!);
  expect(second.title()).toBe('People, page 2 · Dustjacket');
  expect(second.texts('th').slice(6)).toEqual(['p10']);

  const odd = await staff.get('/users?sort=password_hash&order=;&page=99&role=x&q=%00&q=b');
  expect(odd.texts('th').slice(6)).toEqual(['p34', 'p35']);
  expect((await staff.get('/users?q=nobody')).text()).toContain('Nobody found');
  expect((await staff.get(`/users?q=${'a+'.repeat(33)}`)).status).toBe(422);
});

test('accounts that share an email are shown as a household, and names stay text', async () => {
  const { staff, addUser } = await as('librarian');
  const mum = await addUser('mum', 'member', { email: 'home@example.org' });
  await addUser('kid', 'member', { email: 'HOME@example.org', fullName: '</title><b>Kid' });

  expect((await staff.get('/users')).texts('small')).toEqual(Array(2).fill('Household of 2'));
  expect((await staff.get(`/users/${mum.id}`)).texts('a.chip')).toEqual(['</title><b>Kid']);
});

test('when two people edit one person, the second loses nothing', async () => {
  const { staff, addUser, users } = await as('admin');
  const { id } = await addUser('ann');
  const opened = (await staff.get(`/users/${id}/edit`)).values();
  await users.update(OPERATOR, id, 1, { group: '5A' });

  const stale = await staff.post(`/users/${id}`, { ...opened, fullName: 'Ann Lee' });
  expect(stale.status).toBe(409);
  await staff.post(`/users/${id}`, stale.values());
  expect(await users.byId(id)).toMatchObject({ group: '5A', fullName: 'Ann Lee' });
});

test('a librarian is offered no role, and changes no staff', async () => {
  const { staff, addUser, users } = await as('librarian');
  const [admin, member] = [await addUser('admin', 'admin'), await addUser('ann')];

  expect((await staff.get(`/users/${member.id}/edit`)).all('select')).toEqual([]);
  expect((await staff.get(`/users/${admin.id}`)).link('Edit')).toBeUndefined();
  const answers = [
    await staff.post('/users', { screenName: 'bo', role: 'admin' }),
    await staff.post(`/users/${member.id}`, { version: 1, role: 'librarian' }),
    await staff.get(`/users/${admin.id}/edit`),
    await staff.post(`/users/${admin.id}`, { version: 1, email: 'me@example.org' }),
    await staff.post(`/users/${admin.id}/disable`),
    await staff.post(`/users/${admin.id}/delete`),
  ];
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect([await users.byId(admin.id), await users.byId(member.id)]).toEqual([admin, member]);
});

test('disabling ends the sessions, and enabling brings none back', async () => {
  const { staff, signedIn, visitor } = await as('librarian');
  const member = await signedIn('member');
  const signIn = () => visitor.post('/login', { screenName: 'member', password: PASSWORD });

  await staff.post(`/users/${member.user.id}/disable`);
  expect((await signIn()).status).toBe(422);
  await staff.post(`/users/${member.user.id}/enable`);
  expect((await member.get('/account')).location).toMatch(/^\/login/);
  expect((await signIn()).status).toBe(303);
});

test('the last admin is told why they stay, and a member is deleted', async () => {
  const { staff, addUser } = await as('admin');
  for (const step of ['/delete', '/disable', '']) {
    const page = await staff.post(`/users/${staff.user.id}${step}`, { version: 1, role: 'member' });
    expect(page.status).toBe(409);
    expect(page.text()).toContain('This is the only admin');
  }

  const { id } = await addUser('ann');
  const list = await staff.follow(await staff.post(`/users/${id}/delete`));
  expect(list.notice()).toBe('ann is deleted. Undo');
  expect((await staff.get(`/users/${id}`)).status).toBe(404);
});

test('staff change their own email only on the page that asks for their password', async () => {
  const { staff } = await as('admin');
  const form = (await staff.get('/users/1/edit')).values();
  const refused = await staff.post('/users/1', { ...form, email: 'new@example.org' });
  expect(refused.fieldErrors().email).toContain('on your account’s page');
  expect((await staff.post('/users/1', { ...form, fullName: 'Ann Lee' })).status).toBe(303);
});
