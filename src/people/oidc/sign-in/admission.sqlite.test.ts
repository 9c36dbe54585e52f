import { expect, test } from 'vitest';
import { PASSWORD } from '../../../../test/support/library.js';
import { oidcSite } from '../../../../test/support/oidc.js';
import { OPERATOR } from '../../../base/access.js';

const email = 'ann@school.example';
const BOTH = { linksByEmail: true, addsMembers: true };

type Site = Awaited<ReturnType<typeof oidcSite>>;
const addAnn = (site: Site) => site.addUser('lee', 'member', { email });

test('an email ties the one member for whom staff entered it, and then the subject decides', async () => {
  const { users, arrive, peer } = await oidcSite({ linksByEmail: true });
  await users.saveMembers(OPERATOR, [{ screenName: 'lee', email: 'Ann@School.example' }], []);
  expect((await arrive('ann')).signedInAs).toBe('lee');

  peer.accounts.ann = { email: 'married@elsewhere.example', email_verified: false };
  expect((await arrive('ann')).signedInAs).toBe('lee');
});

/** Each differs in one thing from a sign-in that would link, or make a member. */
const REFUSED: [string, string, object, (site: Site) => Promise<unknown>][] = [
  ['the admin has turned nothing on', 'notTied', {}, addAnn],
  ['only new members are allowed', 'linkingOff', { addsMembers: true }, addAnn],
  ['new members are not allowed', 'nobody', { linksByEmail: true }, async () => {}],
  ['it is in another domain', 'otherDomain', { ...BOTH, domains: ['example'] }, addAnn],
  ['it is on a librarian', 'staff', BOTH, (site) => site.addUser('lee', 'librarian', { email })],
  [
    'the provider has not verified it',
    'unverified',
    BOTH,
    (site) => {
      site.peer.accounts.ann = { email_verified: false };
      return addAnn(site);
    },
  ],
  [
    'a household shares it, even with a disabled account',
    'shared',
    BOTH,
    async (site) => {
      await site.accounts.disable(OPERATOR, (await site.addUser('mum', 'member', { email })).id);
      await addAnn(site);
    },
  ],
  [
    'its account is disabled',
    'notActive',
    BOTH,
    async (site) => site.accounts.disable(OPERATOR, (await addAnn(site)).id),
  ],
  [
    'its account has another identity',
    'hasAnother',
    BOTH,
    (site) => site.addTied('lee', { email }),
  ],
  [
    'someone registered with it',
    'notByStaff',
    BOTH,
    async ({ preferences, visitor }) => {
      await preferences.update(OPERATOR, { registration: 'open' });
      await visitor.post('/register', { screenName: 'eve', email, password: PASSWORD });
    },
  ],
  [
    'a member typed it, though staff saved their record later',
    'notByStaff',
    BOTH,
    async ({ signedIn, users }) => {
      const eve = await signedIn('member', 'eve', { email: 'eve@school.example' });
      await eve.post('/account', { email, password: PASSWORD });
      await users.update(OPERATOR, eve.user.id, 2, { email: email.toUpperCase(), group: '5A' });
    },
  ],
  [
    'it is older than the record of who entered it',
    'unknownSource',
    BOTH,
    async (site) => {
      await addAnn(site);
      await site.db.query.updateTable('users').set({ email_source: null }).execute();
    },
  ],
];

test.for(REFUSED)('an email opens nothing if %s', async ([, reason, rules, prepare]) => {
  const site = await oidcSite(rules);
  await prepare(site);
  const accounts = await site.users.count();

  const { answer, signedInAs } = await site.arrive('ann');
  expect([answer.status, signedInAs]).toEqual([403, undefined]);
  expect(answer.text()).toContain('give the library’s admin the number 1.');
  expect([await site.reasons(), await site.users.count()]).toEqual([[reason], accounts]);
});

test('an address that staff type over a member’s own counts, as does one that they kept', async () => {
  const { signedIn, users, arrive } = await oidcSite({ linksByEmail: true });
  const lee = await signedIn('member', 'lee');
  await lee.post('/account', { email: 'home@example.org', password: PASSWORD });
  await users.update(OPERATOR, lee.user.id, 2, { email });
  await lee.post('/account', { email, fullName: 'Ann Lee' });
  expect((await arrive('ann')).signedInAs).toBe('lee');
});

test('a new person becomes a member with no password, under a free screen name', async () => {
  const { arrive, peer, addUser, users } = await oidcSite({ addsMembers: true });
  await addUser('ann.lee', 'admin');
  peer.accounts.u1 = { email: 'Ann.Lee@school.example', name: 'Ann Lee' };

  const { client, signedInAs } = await arrive('u1');
  expect(signedInAs).toBe('ann.lee2');
  expect(await users.byScreenName('ann.lee2')).toMatchObject({
    role: 'member',
    fullName: 'Ann Lee',
    email: 'Ann.Lee@school.example',
    hasPassword: false,
  });
  expect((await client.get('/account/oidc')).text()).toContain('no library password');
});

test('a member with no password is not led through a two-step form that needs one', async () => {
  const { client } = await (await oidcSite({ addsMembers: true })).arrive('ann');
  const page = await client.get('/account/two-step');
  expect(page.text()).toContain('Ask a librarian for a link');
  expect(page.values().secret).toBeUndefined();
});
