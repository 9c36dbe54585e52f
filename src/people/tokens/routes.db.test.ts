import { expect, test } from 'vitest';
import { PASSWORD, testSite } from '../../../test/support/library.js';

async function withTokenOf(role) {
  const site = await testSite();
  const owner = await site.addUser('ann', role);
  const secret = await site.tokens.issue(owner, 'A <b>script', PASSWORD);
  const [{ id }] = await site.tokens.list(owner);
  const works = async () => (await site.tokens.identify(secret)) !== undefined;
  return { ...site, owner, id, works, librarian: await site.signedIn('librarian') };
}

test('a librarian sees a member’s tokens, and revokes one', async () => {
  const { librarian, owner, works } = await withTokenOf('member');
  const page = await librarian.get(`/users/${owner.id}/access`);
  expect(page.texts('strong')).toContain('A <b>script');

  const { action } = page.all('form').find((form) => form.action.includes('/tokens/'));
  const after = await librarian.follow(await librarian.post(action));
  expect([after.notice(), await works()]).toEqual(['The token is revoked.', false]);
  expect(after.texts('h2')).not.toContain('API tokens');
});

test('a librarian cannot revoke an admin’s token, also not by naming a member', async () => {
  const { librarian, owner, id, works, addUser } = await withTokenOf('admin');
  const revoke = (user) => librarian.post(`/users/${user.id}/access/tokens/${id}/delete`);
  expect((await revoke(owner)).status).toBe(403);
  await revoke(await addUser('bo'));
  expect(await works()).toBe(true);
});
