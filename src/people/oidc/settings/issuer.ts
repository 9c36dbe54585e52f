import { Invalid } from '../../../base/errors.js';
import { isLoopback } from '../../../base/text/loopback.js';
import { GOOGLE_ISSUER, microsoftIssuer, presetOf, tenantOf } from '../provider/presets.js';
import type { ProviderDetails } from './schema.js';

/** The field at which a fault of the issuer is shown. Google's form has none. */
export const ISSUER_FIELDS = { google: undefined, microsoft: 'tenant', other: 'issuer' };

/** The issuer that the form names. */
export function issuerIn({ preset, tenant, issuer }: ProviderDetails): string {
  if (preset === 'google') return GOOGLE_ISSUER;
  const refuse = (key: string): never => {
    throw new Invalid(key, {}, ISSUER_FIELDS[preset]);
  };

  const typed = (preset === 'microsoft' ? tenant : issuer) ?? refuse('input.required');
  const address =
    preset === 'microsoft'
      ? microsoftIssuer(typed.toLowerCase())
      : // Providers show the address of their metadata more often than the issuer itself.
        typed.replace(/\/\.well-known\/openid-configuration$/, '');
  const isAddress = /^https?:\/\/[^\s?#@]+$/i.test(address) && URL.canParse(address);
  if (preset === 'microsoft' || (isAddress && presetOf(address) === 'microsoft')) {
    return tenantOf(address) ? address : refuse('oidc.settings.wrongTenant');
  }
  if (!isAddress) refuse('oidc.settings.wrongIssuer');

  const { protocol, hostname } = new URL(address);
  return protocol === 'https:' || isLoopback(hostname)
    ? address
    : refuse('oidc.settings.plainHttp');
}
