import { defineForm, type FormValues } from '../../../web/forms.js';
import { defineEdit, type Edit } from '../../../web/stale-edit.js';
import { PRESET_NAMES, presetOf, PRESETS, tenantOf, type Preset } from '../provider/presets.js';
import { providerInput, type ProviderDetails } from './schema.js';
import type { SavedProvider } from './service.js';

const tick = (isOn: boolean | undefined): string => (isOn ? 'on' : '');

function valuesOf({ provider }: SavedProvider): FormValues {
  const preset = provider ? presetOf(provider.issuer) : 'google';
  return {
    preset,
    name: provider?.name ?? PRESET_NAMES[preset],
    tenant: (provider && tenantOf(provider.issuer)) ?? '',
    issuer: provider && preset === 'other' ? provider.issuer : '',
    clientId: provider?.clientId ?? '',
    domains: provider?.domains.join(', ') ?? '',
    linksByEmail: tick(provider?.linksByEmail),
    addsMembers: tick(provider?.addsMembers),
    asksEveryTime: tick(provider?.asksEveryTime ?? true),
  };
}

export const providerEdit: Edit<SavedProvider, ProviderDetails> = defineEdit(
  defineForm('oidc.settings', providerInput),
  {
    valuesOf,
    checkboxes: ['linksByEmail', 'addsMembers', 'asksEveryTime'],
    words: { preset: (value, t) => t(`oidc.settings.presets.${presetNamed(value) ?? 'other'}`) },
  },
);

export const presetNamed = (name: string | undefined): Preset | undefined =>
  PRESETS.find((preset) => preset === name);

/** What choosing another preset than the saved one changes on the form. */
export function switchedTo(preset: Preset | undefined, saved: SavedProvider): FormValues {
  if (!preset || preset === valuesOf(saved).preset) return {};
  return { preset, name: PRESET_NAMES[preset], clientId: '', asksEveryTime: 'on' };
}
