import { domainToASCII } from 'node:url';
import { z } from 'zod';
import { checkbox, optional, repeated, serial, singleLine } from '../../../base/input.js';
import { PRESETS } from '../provider/presets.js';

/** Anyone can get an address at these. */
const PUBLIC_MAIL =
  /^(gmail|googlemail|outlook|hotmail|live|yahoo|icloud|aol|qq|163|126)\.com$|^(gmx|web)\.de$/;
const DOMAIN = /^([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]*$/;

const domains = singleLine(2000)
  .default('')
  .transform((text, context) => {
    const typed = text.split(/[\s,;，、]+/).filter(Boolean);
    const names = typed.map((domain) => {
      // The conversion would cut a path off, where it should be refused.
      const name = /[/\\?#]/.test(domain) ? '' : domainToASCII(domain.replace(/^@/, ''));
      const refuse = (message: string) =>
        context.addIssue({ code: 'custom', message, params: { domain } });
      if (!DOMAIN.test(name)) refuse('oidc.settings.wrongDomain');
      else if (PUBLIC_MAIL.test(name)) refuse('oidc.settings.publicDomain');
      return name;
    });
    return [...new Set(names)];
  });

export const providerInput = z.object({
  preset: z.enum(PRESETS),
  name: singleLine(60).min(1),
  /** Each of these two counts for one preset. */
  tenant: optional(singleLine(300)),
  issuer: optional(singleLine(500)),
  clientId: singleLine(500).min(1),
  clientSecret: optional(singleLine(1000)),
  domains,
  linksByEmail: checkbox,
  addsMembers: checkbox,
  asksEveryTime: checkbox,
});

export type ProviderDetails = z.infer<typeof providerInput>;

export const confirmedEmailsInput = z.object({ ids: repeated(serial) });
