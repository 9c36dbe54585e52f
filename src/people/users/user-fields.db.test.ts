import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { CLASS_LIST_FIELDS, FACT_FIELDS, userFields } from './user-fields.js';

// A field that does not take plain text needs a sample here.
const SAMPLES = { role: 'librarian', email: 'ann@example.org' };

const samplesOf = (names: string[]) =>
  Object.fromEntries(names.map((name) => [name, SAMPLES[name] ?? `Some ${name}`]));

test('every field of the table is saved by the form, and is on the page and in the API', async () => {
  const { signedIn, addUser, tokens, newClient, users } = await testSite();
  const admin = await signedIn('admin');
  const typed = samplesOf(userFields.names);
  const page = await admin.follow(await admin.post('/users', typed));
  const { id } = (await users.byScreenName(typed.screenName))!;

  expect(page.texts('dd').slice(2, -2)).toEqual(FACT_FIELDS.map((name) => typed[name]));
  const form = await admin.get(`/users/${id}/edit`);
  const { role, ...inputs } = typed;
  expect(form.values()).toMatchObject(inputs);
  expect(form.body).toContain(`<option value="${role}" selected>`);

  const token = await tokens.issue(await addUser('script', 'admin'), 'A test', PASSWORD);
  const headers = { authorization: `Bearer ${token}` };
  const answer = await newClient().request({ url: `/api/v1/users/${id}`, headers });
  expect(answer.json()).toEqual({ id, version: 1, status: 'active', ...typed });
});

test('a class list whose headings are the labels fills each of its fields', async () => {
  const { signedIn, users, preferences } = await testSite();
  const librarian = await signedIn('librarian');
  const { t } = await preferences.wording();
  const row = samplesOf(CLASS_LIST_FIELDS);
  const headings = CLASS_LIST_FIELDS.map((name) => t(`users.fields.${name}`));
  const file = new File([`${headings}\n${Object.values(row)}`], 'list.csv');

  const { list, seen } = (await librarian.post('/users/import/preview', { file })).values();
  await librarian.post('/users/import', { list, seen, columns: CLASS_LIST_FIELDS, confirm: 'on' });

  expect(await users.all(OPERATOR, { role: 'member' })).toMatchObject([row]);
});

test('a user who is added by name alone is a member whose other fields are empty', async () => {
  const { users } = await testSite();
  const ann = await users.create(OPERATOR, { screenName: 'ann', email: undefined });
  expect(ann).toMatchObject({ screenName: 'ann', role: 'member', email: null, group: null });
});
