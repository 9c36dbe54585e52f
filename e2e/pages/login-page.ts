import { PASSWORD } from '../library.js';
import { SitePage } from './site-page.js';

export class LoginPage extends SitePage {
  fillName(screenName: string) {
    return this.field('Screen name').fill(screenName);
  }

  fillPassword(password: string) {
    return this.field('Password').fill(password);
  }

  loginAction() {
    return this.press('Sign in');
  }

  /** Leaves for an OpenID provider. */
  async signInWith(name: string) {
    await this.open('/login');
    await this.follow(`Sign in with ${name}`);
  }

  async signIn(screenName: string, password = PASSWORD) {
    await this.open('/login');
    await this.fillName(screenName);
    await this.fillPassword(password);
    await this.loginAction();
  }
}
