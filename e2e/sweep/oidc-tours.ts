import { OPERATOR } from '../../dist/base/access.js';
import type { Library } from '../library.js';
import { LONG_WORD } from './full-library.js';
import { refused, shown, type Tour } from './scene.js';

const settings = { BASE_URL: '{origin}' };
// None of these pages asks the provider.
const issuer = 'https://id.school.example';

/** User 1 is tied, user 2 has an older address, and attempt 1 was refused. */
async function prepare({ machine, oidc, db, addUser }: Library) {
  const client = { name: 'Elm Street School', issuer, clientId: 'library', clientSecret: 'unused' };
  const rules = { linksByEmail: true, addsMembers: false, asksEveryTime: true };
  await machine.change(async () => ({
    oidc: { ...client, ...rules, domains: ['school.example'] },
  }));

  const email = `${LONG_WORD}@school.example`;
  const ann = await addUser('ann');
  await addUser('bo', 'member', { email, fullName: LONG_WORD, group: '5A' });
  await db.query.updateTable('users').set({ email_source: null }).execute();
  await oidc.ties.tieFor(OPERATOR, ann.id, { subject: LONG_WORD, email });
  const identity = { issuer, subject: `${LONG_WORD}2`, name: LONG_WORD, email, isVerified: true };
  await oidc.attempts.record(identity, 'unknownSource');
}

export const OIDC_TOURS: Tour[] = [
  {
    name: 'signing in with the school’s account',
    settings,
    prepare,
    scenes: [
      shown('The second way in', '/login'),
      shown('A sign-in that failed', '/login/oidc/callback', 403),
    ],
  },
  {
    name: 'looking after single sign-on',
    as: 'admin',
    settings,
    prepare,
    scenes: [
      shown('Its settings', '/settings/oidc'),
      refused('Refused settings', '/settings/oidc', { preset: 'microsoft', tenant: 'common' }),
      shown('Refused sign-ins', '/settings/oidc/attempts'),
      shown('An attempt', '/settings/oidc/attempts/1'),
      shown('Older addresses', '/settings/oidc/emails'),
      shown('A person who is tied', '/users/1/oidc'),
      shown('Tying one’s own account', '/account/oidc'),
    ],
  },
];
