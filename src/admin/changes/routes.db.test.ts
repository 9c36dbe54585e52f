import { expect, test } from 'vitest';
import { testSite } from '../../../test/support/library.js';

async function afterADelete() {
  const site = await testSite();
  const ada = await site.signedIn('librarian', 'Ada');
  await site.addBook('<i>Emma', { copies: [{ barcode: '7' }] });
  const list = await ada.follow(await ada.post('/books/1/delete', { version: 1 }));
  return { ...site, ada, list, action: list.all('form.notice')[0].action };
}

test('Undo in the notice leads back to the page that it was on, and works once', async () => {
  const { ada, list, action, books } = await afterADelete();
  const answer = await ada.post(action, { back: list.values().back });
  expect(answer.location).toBe('/books');
  expect((await ada.follow(answer)).notice()).toBe('Undone: Deleted “<i>Emma”.');

  const again = await ada.post(action);
  expect([again.status, await books.count()]).toEqual([409, 1]);
  expect(again.text()).toMatch(/undone already.*Deleted “<i>Emma”\. Ada · .*Undone by Ada/);
  expect((await ada.post('/changes/9/undo')).status).toBe(404);
});

test('an undo with remarks leads to the list, which shows them', async () => {
  const { ada, action, addBook } = await afterADelete();
  await addBook('Kim', { copies: [{ barcode: '7' }] });
  const page = await ada.follow(await ada.post(action, { back: '/books' }));
  expect(page.notice()).toContain('Not everything is as it was');
  expect(page.text()).toContain('Another copy has the barcode 7.');
  expect(page.texts('button')).not.toContain('Undo');
});

test('the list has the newest first, in pages, and is closed to members', async () => {
  const { ada, action, addBook, selection, signedIn } = await afterADelete();
  const { id } = await addBook('Kim');
  for (let i = 1; i <= 25; i++) await selection.tag(ada.user, [id], { add: [`t${i}`], remove: [] });
  const first = await ada.get('/changes');
  expect(first.text()).toMatch(/Changed the tags of 1 book \(t25\).*\(t1\)/);
  expect(first.text()).not.toContain('Emma');
  expect((await ada.get(first.link('Next'))).text()).toContain('Deleted “<i>Emma”.');

  const member = await signedIn('member');
  expect([(await member.get('/changes')).status, (await member.post(action)).status]).toEqual([
    403, 403,
  ]);
});
