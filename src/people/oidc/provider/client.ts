// All talk with the provider. Its metadata is fetched for each step: so one that is down is noticed
// before a browser is sent there, and no process holds anything.
import type { ClientAuth, Configuration } from 'openid-client';
import type { OidcProvider } from '../../../platform/machine/settings.js';
import { faultOf, ProviderFault } from './faults.js';
import { identityOf, type Claims, type Identity } from './identity.js';
import { presetOf, promptFor } from './presets.js';

const TIMEOUT_SECONDS = 10;

type Client = Pick<OidcProvider, 'name' | 'issuer' | 'clientId' | 'clientSecret'>;
type Library = typeof import('openid-client');

/** A provider that is turned on. */
export interface Provider extends OidcProvider {
  redirectUri: string;
}

/** What binds an answer to the request that it answers. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

/** The issuer as the provider itself writes it. */
export function discoverIssuer(client: Client): Promise<string> {
  return withProvider(client, async (_, config) => config.serverMetadata().issuer);
}

export function authorizationUrl(
  provider: Provider,
  { state, nonce, verifier }: Checks,
  needsPassword: boolean,
): Promise<string> {
  return withProvider(provider, async (openid, config) => {
    const url = openid.buildAuthorizationUrl(config, {
      redirect_uri: provider.redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...promptFor(provider.issuer, needsPassword),
    });
    return url.href;
  });
}

/** Trades the code in the callback's query for an ID token, and checks that. No token is kept. */
export function redeem(provider: Provider, query: string, checks: Checks): Promise<Identity> {
  return withProvider(provider, async (openid, config) => {
    const callback = new URL(`${provider.redirectUri}?${query}`);
    const tokens = await openid.authorizationCodeGrant(config, callback, {
      expectedState: checks.state,
      expectedNonce: checks.nonce,
      pkceCodeVerifier: checks.verifier,
    });
    const signed = tokens.claims();
    if (signed?.iss !== provider.issuer || !/^[ -~]{1,255}$/.test(signed.sub)) {
      throw new ProviderFault('invalid', provider.name, 'iss or sub');
    }

    // The standard lets a provider keep the email out of the ID token. Neither preset does.
    const hasMore =
      presetOf(provider.issuer) === 'other' && config.serverMetadata().userinfo_endpoint;
    const claims: Claims =
      hasMore && !signed.email
        ? {
            name: signed.name,
            ...(await openid.fetchUserInfo(config, tokens.access_token, signed.sub)),
          }
        : signed;
    return identityOf(provider.issuer, claims);
  });
}

async function withProvider<T>(
  client: Client,
  work: (openid: Library, config: Configuration) => Promise<T>,
): Promise<T> {
  const openid = await import('openid-client');
  try {
    return await work(openid, await discover(openid, client));
  } catch (error) {
    throw error instanceof ProviderFault ? error : faultOf(error, client.name);
  }
}

async function discover(openid: Library, client: Client): Promise<Configuration> {
  const issuer = new URL(client.issuer);
  const execute = [openid.enableNonRepudiationChecks];
  // The settings take plain HTTP only on loopback.
  if (issuer.protocol === 'http:') execute.push(openid.allowInsecureRequests);

  const config = await openid.discovery(issuer, client.clientId, {}, clientAuth(openid, client), {
    execute,
    timeout: TIMEOUT_SECONDS,
  });
  // openid-client leaves this check out for Microsoft's hosts, to allow for many tenants.
  if (new URL(config.serverMetadata().issuer).href !== issuer.href) {
    throw new ProviderFault('invalid', client.name, 'issuer');
  }
  return config;
}

/** HTTP Basic is the standard's default. Both presets document the secret in the body. */
function clientAuth(openid: Library, { issuer, clientSecret }: Client): ClientAuth {
  return (server, ...request) => {
    const takesBasic =
      server.token_endpoint_auth_methods_supported?.includes('client_secret_basic');
    const isBasic = presetOf(issuer) === 'other' && (takesBasic ?? true);
    const method = isBasic ? openid.ClientSecretBasic : openid.ClientSecretPost;
    return method(clientSecret)(server, ...request);
  };
}
