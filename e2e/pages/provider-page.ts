import { SitePage } from './site-page.js';

/** The sign-in page of the OpenID provider in test/peers. */
export class ProviderPage extends SitePage {
  /** Gives the address that the browser was sent back to. */
  async signIn(account: string) {
    await this.field('School account').fill(account);
    const callback = this.page.waitForRequest(/\/login\/oidc\/callback/);
    await this.press('Next');
    return (await callback).url();
  }

  /** Signs in beside the browser, which stays here. Gives the address that it would go back to. */
  async answerFor(account: string) {
    const { request } = this.page;
    const sent = await request.post(this.page.url(), { form: { account }, maxRedirects: 0 });
    const resumed = await request.get(sent.headers().location, { maxRedirects: 0 });
    return new URL(resumed.headers().location);
  }
}
