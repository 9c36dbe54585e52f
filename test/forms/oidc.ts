import { PASSWORD } from '../support/library.js';
import { oidcSite } from '../support/oidc.js';
import type { Scenes } from './scene.js';

const confirmed = { currentPassword: PASSWORD };

/** User 1 is tied, user 2 is not, and attempt 1 was refused. */
const admin =
  (page: string, typed = {}) =>
  async () => {
    const site = await oidcSite();
    await site.addTied('ann');
    await site.addUser('bo', 'member', { email: 'bo@school.example' });
    await site.db.query.updateTable('users').set({ email_source: null }).execute();
    await site.arrive('bo');
    return { site, client: await site.signedIn('admin'), page, typed };
  };

const member = (isTied: boolean) => async () => {
  const site = await oidcSite();
  const client = await site.signedIn('member');
  const identity = { issuer: site.peer.issuer, subject: 'ann' };
  if (isTied) await site.oidc.ties.add(client.user, client.user.id, identity, 'owner');
  return { site, client, page: '/account/oidc', typed: confirmed };
};

export const OIDC_FORMS: Scenes = {
  '/account/oidc': member(false),
  '/account/oidc/delete': member(true),
  '/users/:id/oidc': admin('/users/2/oidc', { subject: 'bo' }),
  '/users/:id/oidc/delete': admin('/users/1/oidc'),
  '/settings/oidc': admin('/settings/oidc', { name: 'The school' }),
  '/settings/oidc/delete': admin('/settings/oidc'),
  '/settings/oidc/ties/delete': admin('/settings/oidc'),
  '/settings/oidc/emails': admin('/settings/oidc/emails?all=true'),
  '/settings/oidc/attempts/:id': admin('/settings/oidc/attempts/1', { screenName: 'bo' }),
  '/settings/oidc/attempts/:id/delete': admin('/settings/oidc/attempts/1'),
};
