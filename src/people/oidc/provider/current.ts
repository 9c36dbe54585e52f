import { NotFound } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import type { Site } from '../../../base/site.js';
import type { MachineSettings } from '../../../platform/machine/settings.js';
import type { Provider } from './client.js';

export interface CurrentProvider {
  /** None until one is saved, and while the library has no public address to come back to. */
  find(): Provider | undefined;
  /** While there is none, the feature's pages are not there. */
  require(): Provider;
}

export function currentProvider(machine: MachineSettings, site: Site): CurrentProvider {
  function find(): Provider | undefined {
    const { oidc } = machine.get();
    const redirectUri = oidc && site.absoluteUrl(paths.oidcCallback());
    return oidc && redirectUri ? { ...oidc, redirectUri } : undefined;
  }

  return {
    find,
    require() {
      const provider = find();
      if (!provider) throw new NotFound();
      return provider;
    },
  };
}
