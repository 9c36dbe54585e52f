import { expect, test } from 'vitest';
import { identityOf, isInDomains } from './identity.js';
import { GOOGLE_ISSUER, microsoftIssuer, promptFor } from './presets.js';

const TENANT = '11111111-2222-3333-4444-555555555555';
const MICROSOFT = microsoftIssuer(TENANT);
const OTHER = 'https://id.example.org';

test.each([
  [GOOGLE_ISSUER, { email_verified: true, hd: 'school.example' }, true],
  [GOOGLE_ISSUER, { email_verified: true }, false],
  [GOOGLE_ISSUER, { email_verified: false, hd: 'school.example' }, false],
  [MICROSOFT, { xms_edov: true }, true],
  [MICROSOFT, { xms_edov: true, idp: `https://sts.windows.net/${TENANT}/` }, true],
  [MICROSOFT, { xms_edov: true, idp: 'live.com' }, false],
  [MICROSOFT, { email_verified: true }, false],
  [OTHER, { email_verified: 'true' }, true],
  [OTHER, { email_verified: 'false' }, false],
  [OTHER, { xms_edov: true }, false],
  [OTHER, { email_verified: true, email: '\u212aim@school.example' }, false],
  [OTHER, { email_verified: true, email: 'kim@school.example@other.example' }, false],
])('%s with %j vouches for the email: %s', (issuer, claims, isVerified) => {
  const identity = identityOf(issuer, { sub: '1', email: 'kim@school.example', ...claims });
  expect(identity.isVerified).toBe(isVerified);
});

test('a domain covers neither its subdomains nor names that end like it', () => {
  const addresses = ['a@School.example', 'a@x.school.example', 'a@myschool.example', null];
  const inside = addresses.filter((address) => isInDomains(address, ['school.example']));
  expect(inside).toEqual(['a@School.example']);
});

test('each provider is asked only for a prompt that it knows', () => {
  const prompts = (needsPassword: boolean) =>
    [GOOGLE_ISSUER, MICROSOFT, OTHER].map((issuer) => promptFor(issuer, needsPassword).prompt);
  expect(prompts(true)).toEqual(['select_account', 'login', 'login']);
  expect(prompts(false)).toEqual(['select_account', 'select_account', undefined]);
});
