import type { Role } from '../../src/base/access.js';
import { PASSWORD, testSite } from './library.js';

/** A site whose `call` has a librarian's token. */
export async function withApi(settings = {}) {
  const site = await testSite(settings);

  /** Calls the API with a token, or as a visitor. */
  const callWith =
    (token?: string) =>
    (method, path: string, payload?: object, headers = {}) =>
      site.newClient().request({
        method,
        url: `/api/v1${path}`,
        payload,
        headers: { authorization: token && `Bearer ${token}`, ...headers },
      });

  async function tokenOf(role: Role, name: string = role) {
    return site.tokens.issue(await site.addUser(name, role), 'A test', PASSWORD);
  }

  async function member(name: string) {
    const call = callWith(await tokenOf('member', name));
    return { call, id: (await call('GET', '/account')).json().id as number };
  }
  return { ...site, callWith, tokenOf, member, call: callWith(await tokenOf('librarian')) };
}
