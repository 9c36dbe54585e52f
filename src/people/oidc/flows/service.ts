import { createHmac } from 'node:crypto';
import { MINUTE, type Clock } from '../../../base/clock.js';
import { Forbidden } from '../../../base/errors.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import type { Log } from '../../../platform/db/log.js';
import type { Throttle } from '../../sessions/throttle/service.js';
import { authorizationUrl, redeem, type Checks, type Provider } from '../provider/client.js';
import type { CurrentProvider } from '../provider/current.js';
import { ProviderFault } from '../provider/faults.js';
import type { Identity } from '../provider/identity.js';
import { createFlowStore, type Purpose } from './store.js';

export const FLOW_LASTS = 15 * MINUTE;
// Each costs a row and a request to the provider. A whole school may be behind one address.
const STARTS = { name: 'sign-in.oidc', limit: 1000, windowMs: 15 * MINUTE };

/** The browser that makes the trip. */
export interface Traveller {
  /** From its cookie. It is never stored, nor sent to the provider. */
  secret: string;
  address: string;
}

/** This browser began no such flow, or it is spent, or too old. */
export class UnknownFlow extends Forbidden {
  constructor() {
    super('oidc.unknownFlow');
  }
}

/** A browser's trip to the provider and back. */
export interface Flows {
  /** Gives the address to send it to. */
  begin(traveller: Traveller, purpose: Purpose): Promise<string>;
  /** For the callback's query. Each flow can be finished once, also if that fails. */
  finish(traveller: Traveller, query: string): Promise<Purpose & { identity: Identity }>;
}

interface Needs {
  db: Database;
  clock: Clock;
  log: Log;
  current: CurrentProvider;
  throttle: Throttle;
}

export function createFlows({ db, clock, log, current, throttle }: Needs): Flows {
  const store = createFlowStore(db);

  function logFault(error: unknown): never {
    if (error instanceof ProviderFault) {
      log.warn({ fault: error.kind, detail: error.detail }, 'An OpenID Connect sign-in failed');
    }
    throw error;
  }

  return {
    async begin({ secret, address }, purpose) {
      const provider = current.require();
      await throttle.take({ ...STARTS, address });
      const { keyHash, checks } = derive(provider, secret, newToken());
      // The identity of whoever used this computer last must not be tied unawares.
      const needsPassword = provider.asksEveryTime || purpose.sessionId !== null;
      const url = await authorizationUrl(provider, checks, needsPassword).catch(logFault);
      await store.deleteExpired(clock.now());
      await store.insert(keyHash, purpose, clock.now() + FLOW_LASTS);
      return url;
    },

    async finish({ secret }, query) {
      const provider = current.require();
      const state = new URLSearchParams(query).get('state') ?? '';
      const { keyHash, checks } = derive(provider, secret, state);
      const purpose = await store.spend(keyHash, clock.now());
      if (!purpose) throw new UnknownFlow();
      return { ...purpose, identity: await redeem(provider, query, checks).catch(logFault) };
    },
  };
}

/**
 * All follows from the cookie and the state, so the database holds no secret, and each tab has a
 * flow of its own. With the client in it, a code is never sent to a provider that was saved since.
 */
function derive(
  { issuer, clientId }: Provider,
  secret: string,
  state: string,
): { keyHash: string; checks: Checks } {
  const valueFor = (use: string): string =>
    createHmac('sha256', secret)
      .update(JSON.stringify([use, issuer, clientId, state]))
      .digest('base64url');
  return {
    keyHash: hashToken(valueFor('key')),
    checks: { state, nonce: valueFor('nonce'), verifier: valueFor('verifier') },
  };
}
