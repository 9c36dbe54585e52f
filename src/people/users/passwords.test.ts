import { dictionary } from '@zxcvbn-ts/language-common';
import { expect, test } from 'vitest';
import { isCommon } from './common-passwords.js';
import { hashNewPassword, passwordMatches } from './passwords.js';

const member = { screenName: 'marigold', role: 'member' };
const librarian = { screenName: 'marigold', role: 'librarian' };

const verdict = (password, user = member) =>
  hashNewPassword(password, user).then(
    () => 'accepted',
    (refusal) => refusal.key,
  );

test('a member needs 8 characters, and staff 15 unless they have a second factor', async () => {
  expect(await verdict('elk fig')).toBe('users.password.short');
  expect(await verdict('elk figs')).toBe('accepted');
  expect(await verdict('elk figs a jar', librarian)).toBe('users.password.short');
  expect(await verdict('elk figs a jars', librarian)).toBe('accepted');
  expect(await verdict('elk figs', { ...librarian, hasSecondFactor: true })).toBe('accepted');
});

test('length counts characters as people see them', async () => {
  expect(await verdict('🦊🐢🦉🐝🐌🦔🐸')).toBe('users.password.short');
  expect(await verdict('éàüôçñå'.normalize('NFD'))).toBe('users.password.short');
  expect(await verdict(`${'🦊'.repeat(1023)}x`)).toBe('accepted');
  expect(await verdict(`${'🦊'.repeat(1024)}x`)).toBe('users.password.long');
});

test('no kind of character is demanded or refused', async () => {
  for (const password of ['onlysmallletters', '90418273655', '红楼梦里的大观园', `<'"\\%;&> \0`]) {
    expect(await verdict(password), password).toBe('accepted');
  }
});

test('common passwords are refused, also when repeated or padded to the length', async () => {
  const common = ['password', 'ILoveYou', 'ｐａｓｓｗｏｒｄ１', '12345678', 'Sunshine2026!'];
  const long = ['passwordpassword', 'aaaaaaaaaaaaaaa', '123456789012345', 'password1234567'];
  for (const password of [...common, ...long, 'qwertyuiopasdfg', '987654321098765']) {
    expect(await verdict(password), password).toBe('sessions.commonPassword');
  }
});

test('the list holds more than 3,000 passwords that are long enough for a member', async () => {
  const longEnough = dictionary['passwords-common'].filter(({ length }) => length >= 8);
  expect(longEnough.length).toBeGreaterThan(3000);
  expect(await Promise.all(longEnough.map(isCommon))).not.toContain(false);
});

test('a password built on the screen name is refused', async () => {
  expect(await verdict('MariGold2026')).toBe('users.password.screenName');
  expect(await verdict('marigold grows by the old gate')).toBe('accepted');
});

test('a password is checked whole, with its case and its spaces', async () => {
  const password = ` Café ${'and cake '.repeat(100)}x`;
  const { hash } = await hashNewPassword(password, member);

  expect(await passwordMatches(password, hash)).toBe(true);
  expect(await passwordMatches(password.normalize('NFD'), hash)).toBe(true);
  for (const near of [password.trim(), password.toLowerCase(), password.slice(0, -1)]) {
    expect(await passwordMatches(near, hash)).toBe(false);
  }
  expect(await passwordMatches(password, null)).toBe(false);
});

test('passwords are stored as salted Argon2id', async () => {
  const hashes = await Promise.all([1, 2, 3, 4, 5].map(() => hashNewPassword('elk figs', member)));
  expect(new Set(hashes.map(({ hash }) => hash)).size).toBe(5);
  expect(hashes[0].hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
});
