import { requireRole, type Actor } from '../../../base/access.js';
import { Conflict, Invalid, type EditCheck } from '../../../base/errors.js';
import type { Site } from '../../../base/site.js';
import type { MachineSettings, OidcProvider } from '../../../platform/machine/settings.js';
import { discoverIssuer } from '../provider/client.js';
import { ProviderFault } from '../provider/faults.js';
import { ISSUER_FIELDS, issuerIn } from './issuer.js';
import type { ProviderDetails } from './schema.js';

/** The saved provider as a page may know it: without its secret. */
export interface SavedProvider {
  provider: Omit<OidcProvider, 'clientSecret'> | undefined;
  fileFault: string | undefined;
}

export interface OidcSettings {
  saved(actor: Actor): SavedProvider;
  /** Turns it on. A new issuer is saved only if it answers. */
  save(actor: Actor, details: ProviderDetails, check?: EditCheck<SavedProvider>): Promise<void>;
  /** Turns it off, and forgets the secret. The ties stay. */
  remove(actor: Actor): Promise<void>;
}

export function createOidcSettings(machine: MachineSettings, site: Site): OidcSettings {
  function withoutSecret(saved: OidcProvider | null): SavedProvider {
    const fileFault = machine.fault();
    if (!saved) return { provider: undefined, fileFault };
    const { clientSecret, ...provider } = saved;
    return { provider, fileFault };
  }

  return {
    saved(actor) {
      requireRole(actor, 'admin');
      return withoutSecret(machine.read().oidc);
    },

    async save(actor, details, check) {
      requireRole(actor, 'admin');
      if (!site.publicUrl()) throw new Conflict('oidc.settings.needsAddress');
      const before = machine.read().oidc;
      check?.(withoutSecret(before));
      const typed = providerOf(details, issuerIn(details), before);
      // The rules can be changed while the provider is down. The lock must not wait for it.
      const issuer = typed.issuer === before?.issuer ? typed.issuer : await ask(typed, details);

      await machine.change(async ({ oidc: saved }) => {
        check?.(withoutSecret(saved));
        return { oidc: providerOf(details, issuer, saved) };
      });
    },

    async remove(actor) {
      requireRole(actor, 'admin');
      await machine.change(async () => ({ oidc: null }));
    },
  };
}

async function ask(provider: OidcProvider, { preset }: ProviderDetails): Promise<string> {
  try {
    return await discoverIssuer(provider);
  } catch (error) {
    if (!(error instanceof ProviderFault)) throw error;
    const values = { issuer: provider.issuer, detail: error.detail };
    throw new Invalid('oidc.settings.noAnswer', values, ISSUER_FIELDS[preset]);
  }
}

function providerOf(
  details: ProviderDetails,
  issuer: string,
  saved: OidcProvider | null,
): OidcProvider {
  const { name, clientId, domains, linksByEmail, addsMembers, asksEveryTime } = details;
  if ((linksByEmail || addsMembers) && domains.length === 0) {
    throw new Invalid('oidc.settings.needsDomain', {}, 'domains');
  }
  // The saved one goes only where it went before, or any admin could have it sent to themselves.
  const isSameClient = saved?.issuer === issuer && saved.clientId === clientId;
  const clientSecret = details.clientSecret ?? (isSameClient ? saved.clientSecret : undefined);
  if (!clientSecret) {
    throw new Invalid(saved ? 'oidc.settings.secretAgain' : 'input.required', {}, 'clientSecret');
  }
  return {
    name,
    issuer,
    clientId,
    clientSecret,
    domains,
    linksByEmail,
    addsMembers,
    asksEveryTime,
  };
}
