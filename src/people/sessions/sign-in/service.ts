import { MINUTE, type Clock } from '../../../base/clock.js';
import { Forbidden, Invalid } from '../../../base/errors.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Database } from '../../../platform/db/database.js';
import { screenNameKey } from '../../users/keys.js';
import { isTooShort } from '../../users/passwords.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { ActiveSessions } from '../active/service.js';
import type { SecondFactors } from '../second-factor/service.js';
import type { SignInResult, Browser, NewSession } from '../session.js';
import type { KnownBrowsers } from '../throttle/known-browsers.js';
import type { Throttle } from '../throttle/service.js';
import { countAttempt } from './limits.js';
import { createSignInStore } from './store.js';

const SECOND_STEP_WITHIN = 10 * MINUTE;

export interface SignIn {
  signIn(screenName: string, password: string, browser: Browser): Promise<SignInResult>;
  /** For a user who has passed the first step in another way. */
  passFirstStep(user: User, browser: Browser): Promise<SignInResult>;
  awaitsSecondStep(challenge: string): Promise<boolean>;
  takeSecondStep(challenge: string, code: string, browser: Browser): Promise<NewSession>;
}

interface Needs {
  db: Database;
  clock: Clock;
  users: Users;
  activeSessions: ActiveSessions;
  secondFactors: SecondFactors;
  knownBrowsers: KnownBrowsers;
  throttle: Throttle;
}

export function createSignIn(needs: Needs): SignIn {
  const { db, clock, users, activeSessions, secondFactors, knownBrowsers, throttle } = needs;
  const store = createSignInStore(db);
  const waiting = (challenge: string) => store.findChallenge(hashToken(challenge), clock.now());

  async function passFirstStep(user: User, browser: Browser): Promise<SignInResult> {
    if (!(await secondFactors.isOn(user.id)))
      return { session: await activeSessions.start(user, browser) };

    const challenge = newToken();
    const now = clock.now();
    const details = { userId: user.id, remembered: browser.rememberMe };
    await store.deleteExpiredChallenges(now);
    await store.addChallenge(hashToken(challenge), details, now + SECOND_STEP_WITHIN);
    return { challenge };
  }

  return {
    passFirstStep,
    awaitsSecondStep: async (challenge) => (await waiting(challenge)) !== undefined,

    async signIn(screenName, password, browser) {
      const nameKey = screenNameKey(screenName);
      if (nameKey.includes('@')) throw new Invalid('sessions.notAnEmail', {}, 'screenName');

      // An unknown name takes the same steps as a known one, so timing does not tell them apart.
      const userId = (await users.byScreenName(screenName))?.id ?? 0;
      const hash = await store.passwordHash(userId);
      const counted = await countAttempt(throttle, {
        // With the hash in it, a new password resets the rate limit.
        account: `${nameKey} ${hash}`,
        address: browser.address,
        knownToken: (await knownBrowsers.has(userId, browser.browserToken))
          ? browser.browserToken
          : undefined,
      });
      const user = await users.authenticate(screenName, password);
      if (!user) throw new Invalid('sessions.refused');
      await throttle.giveBack(...counted);

      return db.transaction(async () => {
        // The password may have been changed while the old one was being checked.
        if ((await store.lockPasswordHash(user.id)) !== hash) throw new Invalid('sessions.refused');
        const result = await passFirstStep(user, browser);
        if ('challenge' in result) return result;
        return { ...result, hasShortPassword: isTooShort(password, user) };
      });
    },

    async takeSecondStep(challenge, code, browser) {
      const found = await waiting(challenge);
      const user = found && (await users.byId(found.userId));
      if (!found || user?.status !== 'active') throw new Forbidden('sessions.secondStep.tooLate');
      await secondFactors.spendCode(user.id, code);

      return db.transaction(async () => {
        await store.lockPasswordHash(user.id);
        const isSpent = await store.spendChallenge(hashToken(challenge));
        if (!isSpent) throw new Forbidden('sessions.secondStep.tooLate');
        return activeSessions.start(user, { ...browser, rememberMe: found.remembered });
      });
    },
  };
}
