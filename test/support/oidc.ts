import { onTestFinished } from 'vitest';
import { OPERATOR } from '../../src/base/access.js';
import { startOpenId } from '../peers/openid.js';
import { PASSWORD, testSite } from './library.js';
import { whoIs } from './sign-in.js';

export const pathOf = (url: URL) => url.pathname + url.search;

/** A site with a provider on loopback, which is turned on with these rules unless they are null. */
export async function oidcSite(rules: object | null = {}, settings: Record<string, string> = {}) {
  const site = await testSite({ BASE_URL: 'http://localhost', ...settings });
  const peer = await startOpenId(site.site.absoluteUrl('/login/oidc/callback')!);
  onTestFinished(peer.stop);
  if (rules) await site.oidc.settings.save(OPERATOR, peer.settings(rules));

  /** Goes to the provider and signs in there. Gives the callback, not yet asked for. */
  async function leave(client, account: string, query = '') {
    const { location } = await client.get(site.site.url(`/login/oidc${query}`));
    return peer.visit(location, { account });
  }

  /** The whole way, in a new browser. */
  async function arrive(account: string) {
    const client = site.newClient();
    const answer = await client.get(pathOf(await leave(client, account)));
    return { client, answer, signedInAs: await whoIs(client) };
  }

  /** The same from the account's page. */
  async function leaveToTie(client, account: string) {
    const page = await client.post('/account/oidc', { currentPassword: PASSWORD });
    return peer.visit(page.link('Continue to Elm School'), { account });
  }

  /** A member who is tied to the subject of the same name. */
  async function addTied(screenName: string, more = {}) {
    const user = await site.addUser(screenName, 'member', more);
    await site.oidc.ties.tieFor(OPERATOR, user.id, { subject: screenName });
    return user;
  }

  const reasons = async () => (await site.oidc.attempts.list(OPERATOR)).map(({ reason }) => reason);

  return { ...site, peer, leave, arrive, leaveToTie, addTied, reasons };
}
