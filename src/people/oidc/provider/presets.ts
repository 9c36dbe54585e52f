// What Google and Microsoft do differently. The issuer decides, however it was typed in.

export const PRESETS = ['google', 'microsoft', 'other'] as const;
export type Preset = (typeof PRESETS)[number];

export const PRESET_NAMES: Record<Preset, string> = {
  google: 'Google',
  microsoft: 'Microsoft',
  other: '',
};

export const GOOGLE_ISSUER = 'https://accounts.google.com';
const MICROSOFT = 'https://login.microsoftonline.com';
const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** Everyone with a personal Microsoft account is in it. */
const CONSUMER_TENANT = '9188040d-6c67-4c5b-b112-36a304b66dad';

export function presetOf(issuer: string): Preset {
  const { origin } = new URL(issuer);
  if (origin === GOOGLE_ISSUER) return 'google';
  return origin === MICROSOFT ? 'microsoft' : 'other';
}

export const microsoftIssuer = (tenant: string): string => `${MICROSOFT}/${tenant}/v2.0`;

/** None for `common`, `organizations` and the like, which stand for other people's tenants too. */
export function tenantOf(issuer: string): string | undefined {
  const tenant = issuer.split('/')[3] ?? '';
  const isPinned = GUID.test(tenant) && tenant !== CONSUMER_TENANT;
  return isPinned && issuer === microsoftIssuer(tenant) ? tenant : undefined;
}

/** Google knows no `login`, so its list of accounts is the most that can be asked of it. */
export function promptFor(issuer: string, needsPassword: boolean): { prompt?: string } {
  const preset = presetOf(issuer);
  if (needsPassword && preset !== 'google') return { prompt: 'login' };
  // Other providers may refuse `select_account`.
  return preset === 'other' ? {} : { prompt: 'select_account' };
}
