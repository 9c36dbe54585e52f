import { startSmtp } from '../../test/peers/smtp.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { PASSWORD } from '../library.js';
import { AccessPage, ForgottenPasswordPage, PasswordPage } from '../pages/recovery-pages.js';

const test = base.extend({
  forgottenPage: pageObject(ForgottenPasswordPage),
  passwordPage: pageObject(PasswordPage),
  accessPage: pageObject(AccessPage),
});

const testWithMail = test.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from it
  async smtp({}, use) {
    const smtp = await startSmtp();
    await use(smtp);
    await smtp.stop();
  },
  settings: ({ smtp }, use) => use({ SMTP_URL: smtp.url, BASE_URL: '{origin}/library' }),
});

testWithMail(
  'two people who share an email each sign in, and each resets only their own password',
  async ({ library, smtp, loginPage, logoutPage, forgottenPage, passwordPage }) => {
    test.slow();
    const passwords = { mum: PASSWORD, kid: PASSWORD };
    for (const name of ['mum', 'kid'])
      await library.addUser(name, 'member', { email: 'home@example.org' });

    async function expectBothToSignIn() {
      for (const [name, password] of Object.entries(passwords)) {
        await loginPage.signIn(name.toUpperCase(), password);
        await expect(loginPage.currentUser).toHaveText(name);
        await logoutPage.logout();
      }
    }

    await forgottenPage.visit();
    await forgottenPage.askFor('kid');
    await forgottenPage.askFor('home@example.org');
    await expect(loginPage.notice).toContainText('a link is on its way');
    await expect.poll(() => smtp.messages).toHaveLength(1);
    const [mumsLink, kidsLink] = smtp.messages[0].links;

    await passwordPage.open(kidsLink);
    await expect(passwordPage.heading).toHaveText('Choose a password for kid');
    await passwordPage.choose('password1');
    await passwordPage.expectAccessible();
    passwords.kid = 'otters like toast';
    await passwordPage.choose(passwords.kid);
    await expectBothToSignIn();

    await passwordPage.open(mumsLink);
    passwords.mum = 'violet anchor meadow';
    await passwordPage.choose(passwords.mum);
    await expectBothToSignIn();
    await loginPage.signIn('kid', passwords.mum);
    await expect(loginPage.errorSummary).toContainText('is wrong');

    await passwordPage.open(kidsLink);
    await expect(passwordPage.heading).toHaveText('This link no longer works');
  },
);

test(
  'with no mail server, a librarian hands over a link',
  { tag: '@both' },
  async ({ library, signInAs, loginPage, logoutPage, forgottenPage, accessPage, passwordPage }) => {
    const kid = await library.addUser('kid');
    await forgottenPage.visit();
    await expect(forgottenPage.content).toContainText('Ask a librarian');

    await signInAs('librarian');
    await accessPage.open(`/users/${kid.id}/access`);
    const link = await accessPage.makeLink();
    expect(link).toContain(`${library.url}/login/reset?token=`);
    await logoutPage.logout();

    await passwordPage.open(link);
    await passwordPage.choose('otters like toast');
    await loginPage.signIn('kid', 'otters like toast');

    await passwordPage.open('/account/password');
    await passwordPage.change('otters like jam', 'herons like jam');
    await passwordPage.change('otters like toast', 'herons like jam');
    await expect(passwordPage.notice).toContainText('Your password is changed');
  },
);
