import { expect, test } from 'vitest';
import { postTo, submit } from '../../../../test/support/forms.js';
import { testSite } from '../../../../test/support/library.js';
import { addThreeFields } from '../../../../test/support/own-fields.js';
import { OPERATOR } from '../../../base/access.js';

const PREVIEW = '/books/selection/field/preview';

async function withThreeBooks() {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  await addThreeFields(site.ownFields);
  const credits = [{ name: 'Ann Lee', role: 'editor' }];
  await site.addBook('Emma', {
    year: 1815,
    authors: ['Ann Lee'],
    credits,
    ownValues: { 1: 'Red' },
  });
  await site.addBook('Kim', { year: 1901, ownValues: { 1: 'Gold' } });
  await site.addBook('Heidi');

  async function preview(field: string, value: string) {
    const first = await librarian.get('/books/selection?action=set&ids=1,2,3');
    return submit(librarian, await submit(librarian, first, PREVIEW, { field }), PREVIEW, {
      value,
    });
  }
  const confirm = async (page) =>
    librarian.follow(await submit(librarian, page, '/books/selection/field'));
  const all = () => site.books.getMany([1, 2, 3]);
  return { ...site, preview, confirm, all };
}

test.each([
  ['year', '1901', 1901],
  ['year', '', null],
  ['language', 'German', 'de'],
  ['description', 'One\r\nTwo', 'One\nTwo'],
  ['authors', 'Bo Ek\r\nCy Fu', ['Bo Ek', 'Cy Fu']],
  ['authors', 'Ek, Bo; Fu, Cy', ['Bo Ek', 'Cy Fu']],
  ['authors', 'Bo Ek & Cy Fu', ['Bo Ek', 'Cy Fu']],
  ['authors', 'Bo Ek\r\nCy Fu (translator)', ['Bo Ek', 'Cy Fu']],
  ['authors', '', []],
  ['tags', 'a, b', ['a', 'b']],
])('%s is set to %j, and undone', async (field, typed, value) => {
  const { preview, confirm, all, undo } = await withThreeBooks();
  const before = (await all()).map(({ version, changedAt, changedBy, ...book }) => book);
  await confirm(await preview(field, typed));
  expect((await all()).map((book) => book[field])).toEqual([value, value, value]);
  expect((await undo.undo(OPERATOR, 1)).remarks).toEqual([]);
  expect(await all()).toMatchObject(before);
});

test('it says how many values go, and an undo leaves later edits of other fields', async () => {
  const { preview, confirm, all, undo, books } = await withThreeBooks();
  const page = await preview('field:1', 'Gold');
  expect(page.text()).toContain(
    '“Gold” replaces 1 value, and fills 1 empty field. 1 book needs no change.',
  );
  expect((await confirm(page)).notice()).toContain(
    '“Reading level” is set for 2 books, replacing 1 value.',
  );

  await books.update(OPERATOR, 1, 2, { ownValues: { 1: 'Gold', 2: 'Ann' } });
  await undo.undo(OPERATOR, 1);
  expect((await all()).map(({ ownValues }) => ownValues)).toEqual([
    { 1: 'Red', 2: 'Ann' },
    { 1: 'Gold' },
    {},
  ]);
});

test('a value that was saved after the preview is not replaced unseen', async () => {
  const { preview, confirm, all, books } = await withThreeBooks();
  const page = await preview('publisher', 'Puffin');
  await books.update(OPERATOR, 3, 1, { publisher: 'Perthes' });
  const again = await confirm(page);
  expect([again.status, again.text()]).toEqual([409, expect.stringContaining('Perthes')]);
  expect((await all()).map(({ publisher }) => publisher)).toEqual([null, null, 'Perthes']);
  expect((await confirm(again)).notice()).toContain('set for 3 books');
});

test.each([
  ['title', '', 'Fill in “Title”'],
  ['year', 'soon', '“Year” must be a whole number'],
  ['field:1', 'Blue', 'must be one of its choices: Red, Lime, Gold'],
])('%s cannot be %j', async (field, value, why) => {
  const page = await (await withThreeBooks()).preview(field, value);
  expect([page.status, page.text()]).toEqual([422, expect.stringContaining(why)]);
});

test('a role in brackets is set and counted, and one that is not typed stays', async () => {
  const { preview, confirm, all } = await withThreeBooks();
  await confirm(await preview('authors', 'Ann Lee\nBo Ek'));
  const page = await confirm(await preview('authors', 'Ann Lee\nBo Ek (translator)'));
  expect(page.notice()).toContain('is set for 3 books');
  const translator = { name: 'Bo Ek', role: 'translator' };
  expect((await all()).map(({ credits }) => credits)).toEqual([
    [{ name: 'Ann Lee', role: 'editor' }, translator],
    [translator],
    [translator],
  ]);
});

test('Back, which asks by GET, finds the books and the field again', async () => {
  const { signedIn } = await withThreeBooks();
  const staff = await signedIn('admin');
  const first = await staff.get('/books/selection?action=set&ids=1,2');
  const second = await submit(staff, first, PREVIEW, { field: 'year' });
  const heading = async (page) => (await staff.get(postTo(page, PREVIEW).action)).texts('h1');
  expect(await heading(first)).toEqual(['Set a field of 2 books']);
  expect(await heading(second)).toEqual(['Set “Year” of 2 books']);
  expect((await staff.get(PREVIEW)).location).toBe('/books');
});
