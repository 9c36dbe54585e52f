import { OPERATOR } from '../../dist/base/access.js';
import { CLIENT, startOpenId, type OpenIdPeer } from '../../test/peers/openid.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { PASSWORD } from '../library.js';
import { ProviderPage } from '../pages/provider-page.js';

const test = base.extend<{ provider: OpenIdPeer; providerPage: ProviderPage }>({
  providerPage: pageObject(ProviderPage),
  async provider({ library }, use) {
    const provider = await startOpenId(`${library.url}/login/oidc/callback`);
    await use(provider);
    await provider.stop();
  },
});

test.use({ settings: { BASE_URL: '{origin}/library' } });

test('an admin sets up the school’s provider, ties their account, and signs in with it', async ({
  provider,
  providerPage,
  signInAs,
  site,
  loginPage,
  logoutPage,
}) => {
  await signInAs('admin');
  await site.open('/settings/oidc');
  await site.follow('Another');
  await site.fill({
    'Name on the button': 'Elm School',
    Issuer: provider.issuer,
    'Client ID': CLIENT.clientId,
    'Client secret': CLIENT.clientSecret,
  });
  await site.press('Turn on');
  await site.follow('Try it with your own account');
  await site.fill({ 'Your library password': PASSWORD });
  await site.press('Continue to Elm School');
  await providerPage.signIn('head');
  await expect(site.notice).toHaveText('The accounts are tied.');
  await logoutPage.logout();

  // The provider still knows this browser, and asks all the same.
  await loginPage.signInWith('Elm School');
  await providerPage.signIn('head');
  await expect(site.currentUser).toHaveText('admin');
});

test('a replayed code, a wrong state, another issuer and an unverified email are refused', async ({
  library,
  provider,
  providerPage,
  site,
  loginPage,
  logoutPage,
}) => {
  await library.oidc.settings.save(OPERATOR, provider.settings({ linksByEmail: true }));
  await library.addUser('ann', 'member', { email: 'ann@school.example' });
  const expectRefusal = async (words: string) => {
    await expect(site.content).toContainText(words);
    await expect(site.currentUser).toHaveCount(0);
  };
  const comeBackWith = async (name: string, value: string) => {
    await loginPage.signInWith('Elm School');
    const callback = await providerPage.answerFor('ann');
    callback.searchParams.set(name, value);
    await site.open(callback.href);
  };

  provider.accounts.ann = { email_verified: false };
  await loginPage.signInWith('Elm School');
  await providerPage.signIn('ann');
  await expectRefusal('is not tied to a library account');

  provider.accounts.ann = { email_verified: true };
  await site.follow('Try again');
  const used = await providerPage.signIn('ann');
  await expect(site.currentUser).toHaveText('ann');
  await logoutPage.logout();

  await site.open(used);
  await expectRefusal('was used already');
  await comeBackWith('code', new URL(used).searchParams.get('code')!);
  await expectRefusal('Elm School refused it');
  await comeBackWith('state', 'wrong');
  await expectRefusal('began in another browser');
  await comeBackWith('iss', 'https://other.example');
  await expectRefusal('did not pass the library’s checks');
});
