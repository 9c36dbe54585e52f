import { codeFromApp } from '../peers/authenticator.js';
import type { testClient } from './client.js';
import { PASSWORD, type testSite } from './library.js';

type Client = ReturnType<typeof testClient>;
type Site = Awaited<ReturnType<typeof testSite>>;

export const NEW_PASSWORD = 'violet anchor meadow drum';

export function signIn(client: Client, screenName: string, password = PASSWORD, more = {}) {
  return client.post('/login', { screenName, password, ...more });
}

/** The screen name in the masthead, if the client is signed in. */
export async function whoIs(client: Client) {
  return (await client.get('/login/forgotten')).texts('.current-user')[0];
}

/** Another browser, signed in to an account that exists. */
export async function anotherBrowser(site: Site, screenName: string, more = {}) {
  const client = site.newClient();
  await signIn(client, screenName, PASSWORD, more);
  return client;
}

/** Leaves the clock at the next code. */
export async function switchOnTwoStep({ clock }: Site, client: Client) {
  const { secret } = (await client.get('/account/two-step')).values();
  const code = () => codeFromApp(secret, clock.now());
  const fields = { secret, code: code(), currentPassword: PASSWORD };
  const recoveryCodes = (await client.post('/account/two-step', fields)).texts('code');
  clock.advance(30_000);
  return { secret, code, recoveryCodes };
}

/** Every value that the database is given from now on. */
export function watchDatabase({ db }: Pick<Site, 'db'>) {
  const values: unknown[] = [];
  const stop = db.observe(({ parameters }) => values.push(...parameters));
  return () => {
    stop();
    return values.join('\n');
  };
}
