// A real OpenID provider on loopback: oidc-provider, with a sign-in page that takes any known name.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider, { type Adapter, type AdapterPayload, type JWK } from 'oidc-provider';

export const CLIENT = { clientId: 'dustjacket', clientSecret: 'a secret: with+signs/in it' };

const SIGN_IN_PAGE = `<!doctype html><html lang="en"><title>Provider</title>
  <link rel="icon" href="data:,">
  <main><h1>The school’s sign-in</h1><form method="post">
    <label>School account <input name="account"></label>
    <button>Next</button> <button name="cancel" value="yes">Cancel</button>
  </form></main>`;

const newKey = () =>
  generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' }) as JWK;
let key: JWK | undefined;

/** The provider's own is shared by all instances, and warns each time that it is used. */
function memoryAdapter(): Adapter {
  const records = new Map<string, AdapterPayload>();
  const findBy = (name: string) => async (value: string) =>
    [...records.values()].find((record) => record[name] === value);
  return {
    upsert: async (id, record) => void records.set(id, record),
    find: async (id) => records.get(id),
    findByUid: findBy('uid'),
    findByUserCode: findBy('userCode'),
    consume: async (id) => void Object.assign(records.get(id)!, { consumed: true }),
    destroy: async (id) => void records.delete(id),
    async revokeByGrantId(grantId) {
      for (const [id, record] of records) if (record.grantId === grantId) records.delete(id);
    },
  };
}

export type OpenIdPeer = Awaited<ReturnType<typeof startOpenId>>;

export async function startOpenId(redirectUri: string) {
  const server = createServer().listen(0, 'localhost');
  await once(server, 'listening');
  // To a browser, this is another site than the library's 127.0.0.1.
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`;
  /** Claims by subject. Any other subject has a verified address at school.example. */
  const accounts: Record<string, object> = {};
  const claimsOf = (sub: string) => ({
    sub,
    email: `${sub}@school.example`,
    email_verified: true,
    ...accounts[sub],
  });

  const provider = new Provider(issuer, {
    adapter: function () {
      return memoryAdapter();
    },
    clients: [
      {
        client_id: CLIENT.clientId,
        client_secret: CLIENT.clientSecret,
        redirect_uris: [redirectUri],
      },
    ],
    jwks: { keys: [{ ...(key ??= newKey()), kid: 'only' }] },
    cookies: { keys: ['for tests'] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => claimsOf(sub) }),
  });

  /** By path: changes a JSON answer, as a provider that is broken or not itself would. */
  const tampering: Record<string, (body) => object> = {};
  provider.use(async (context, next) => {
    await next();
    if (tampering[context.path]) context.body = tampering[context.path](context.body);
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method === 'GET') {
      return void response.setHeader('content-type', 'text/html; charset=utf-8').end(SIGN_IN_PAGE);
    }
    const form = new URLSearchParams(await text(request));
    if (form.has('cancel')) {
      return provider.interactionFinished(request, response, { error: 'access_denied' });
    }
    const accountId = form.get('account')!;
    const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  const answer = provider.callback();
  server.on('request', (request, response) => {
    const handle = request.url!.startsWith('/interaction/') ? interact : answer;
    handle(request, response).catch(() => response.writeHead(400).end('This sign-in is over.'));
  });

  /** Does what a new browser would at the provider. Gives the address that it is sent back to. */
  async function visit(address: string, fields: Record<string, string>) {
    const cookies = new Map<string, string>();
    let url = new URL(address);
    while (url.origin === issuer) {
      const isForm = url.pathname.startsWith('/interaction/');
      const { headers, status } = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: [...cookies.values()].join('; ') },
        ...(isForm && { method: 'POST', body: new URLSearchParams(fields) }),
      });
      for (const line of headers.getSetCookie())
        cookies.set(line.split('=')[0], line.split(';')[0]);
      if (!headers.has('location')) throw new Error(`${url.pathname} answered ${status}`);
      url = new URL(headers.get('location')!, url);
    }
    return url;
  }

  return {
    issuer,
    accounts,
    tampering,
    visit,
    signingKey: key,

    /** What an admin would save, with `rules` in place of the defaults. */
    settings: (rules: object = {}) => ({
      ...CLIENT,
      preset: 'other' as const,
      name: 'Elm School',
      issuer,
      tenant: null,
      domains: ['school.example'],
      linksByEmail: false,
      addsMembers: false,
      asksEveryTime: true,
      ...rules,
    }),

    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
