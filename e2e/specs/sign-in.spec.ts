import { spawnSync } from 'node:child_process';
import { codeFromApp } from '../../test/peers/authenticator.js';
import { HANDOFF_KEYS, hasPhp, linkFromPhp } from '../../test/peers/hand-off.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { TwoStepPage } from '../pages/two-step-page.js';

const test = base.extend({ twoStepPage: pageObject(TwoStepPage) });
test.use({ settings: HANDOFF_KEYS });

test('a scanned QR code switches on two-step sign-in', async ({
  library,
  signInAs,
  loginPage,
  logoutPage,
  twoStepPage,
}) => {
  test.skip(spawnSync('zbarimg', ['--version']).status !== 0, 'zbarimg is not installed');
  await signInAs('member', 'Zoë');
  await twoStepPage.open('/account/two-step');

  const scanned = await twoStepPage.scan();
  expect(decodeURIComponent(scanned.pathname)).toBe('/Elm Street Library:Zoë');
  const code = () => codeFromApp(scanned.searchParams.get('secret'), library.clock.now());
  await twoStepPage.switchOn(code());
  const [recoveryCode] = await twoStepPage.recoveryCodes();
  await twoStepPage.follow('I have saved them');
  await logoutPage.logout();

  await loginPage.signIn('Zoë');
  await twoStepPage.enterCode('12345');
  await twoStepPage.enterCode(recoveryCode);
  await expect(twoStepPage.currentUser).toHaveText('Zoë');
});

test('a link from the school’s PHP site signs in once, and Back shows nothing after', async ({
  library,
  site,
  logoutPage,
  page,
}) => {
  test.skip(!hasPhp(), 'PHP is not installed');
  const ann = await library.addUser('ann');
  await library.sessions.start(ann, { rememberMe: false, userAgent: 'Android Firefox/140' });
  const link = await linkFromPhp(library.url, 'ann');

  await site.open(`${link}&redirect=${library.site.url('/account/sessions')}`);
  await expect(site.heading).toHaveText('Continue as ann?');
  await site.press('Continue');
  await expect(site.content).toContainText('Firefox on Android');

  await logoutPage.logout();
  await page.goBack();
  await expect(site.heading).toHaveText('Sign in');

  await site.open(link);
  await expect(site.content).toContainText('This sign-in link does not work');
});
