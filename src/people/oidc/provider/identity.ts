import { singleLine } from '../../../base/input.js';
import { hashToken } from '../../../base/text/token.js';
import { emailKey } from '../../users/keys.js';
import { email, NAME_LENGTH } from '../../users/rules.js';
import { presetOf, tenantOf } from './presets.js';

/** Only these two say who someone is. An email or a name can change hands. */
export interface Subject {
  issuer: string;
  subject: string;
}

export interface Identity extends Subject {
  name: string | null;
  email: string | null;
  /** Whether the provider vouches that the email is theirs. */
  isVerified: boolean;
}

export type Claims = Record<string, unknown> & { sub: string };

const fullName = singleLine(NAME_LENGTH).min(1);

export const identityKey = ({ issuer, subject }: Subject): string =>
  hashToken(JSON.stringify([issuer, subject]));

export const isInDomains = (address: string | null, domains: string[]): boolean =>
  domains.includes(emailKey(address).split('@')[1] ?? '');

export function identityOf(issuer: string, claims: Claims): Identity {
  const address = email.safeParse(claims.email).data ?? null;
  // Outside ASCII, another mailbox can have the same lower case: the Kelvin sign becomes k.
  const isPlain = address === claims.email && /^[!-~]+$/.test(address ?? '');
  return {
    issuer,
    subject: claims.sub,
    name: fullName.safeParse(claims.name).data ?? null,
    email: address,
    isVerified: isPlain && vouchesForEmail(issuer, claims),
  };
}

function vouchesForEmail(issuer: string, claims: Claims): boolean {
  switch (presetOf(issuer)) {
    case 'google':
      // Without `hd` it is a private account, which keeps a school's address after its owner left.
      return isTrue(claims.email_verified) && Boolean(claims.hd);
    case 'microsoft':
      return isTrue(claims.xms_edov) && !isGuest(issuer, claims);
    case 'other':
      return isTrue(claims.email_verified);
  }
}

/** `idp` names where someone signed in, if that is not the issuer's own tenant. */
function isGuest(issuer: string, { idp }: Claims): boolean {
  return typeof idp === 'string' && !idp.split('/').includes(tenantOf(issuer) ?? issuer);
}

/** Some providers send a boolean as text. */
const isTrue = (claim: unknown): boolean => claim === true || claim === 'true' || claim === '1';
