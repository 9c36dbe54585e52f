import { ownId, type Actor } from '../../../base/access.js';
import { MINUTE, type Clock } from '../../../base/clock.js';
import { Forbidden } from '../../../base/errors.js';
import { cleanLine, firstCharacters } from '../../../base/text/clean.js';
import { hashToken, newToken } from '../../../base/text/token.js';
import type { Activity } from '../../../platform/activity/service.js';
import type { Database } from '../../../platform/db/database.js';
import { ignoreStorageFault } from '../../../platform/db/errors.js';
import { surelyPast } from '../../../platform/jobs/believed-time.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import { lifetime, type Browser, type Session, type NewSession } from '../session.js';
import type { KnownBrowsers } from '../throttle/known-browsers.js';
import { createSessionStore } from './store.js';

// So that not every request writes to the database.
const TOUCH_EVERY = 10 * MINUTE;

type OwnSession = Session & { isCurrent: boolean };

export interface ActiveSessions {
  /** For a user who has proved who they are, with their second step if they have one. */
  start(user: User, browser: Browser): Promise<NewSession>;
  identify(this: void, token: string): Promise<Actor | undefined>;
  end(token: string): Promise<void>;
  /** For other services, which check their own callers. It joins their transaction. */
  endAllOf(userIds: number | number[]): Promise<void>;
  /** Ends all of the actor's sessions, and gives this browser a new one that ends no later. */
  renew(actor: Actor, browser: Browser): Promise<NewSession>;
  listOwn(actor: Actor, browser: Browser): Promise<OwnSession[]>;
  endOwn(actor: Actor, sessionId: number): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  users: Users;
  activity: Activity;
  knownBrowsers: KnownBrowsers;
}

export function createActiveSessions(needs: Needs): ActiveSessions {
  const { db, clock, users, activity, knownBrowsers } = needs;
  const store = createSessionStore(db);

  const isIdle = ({ seenAt, remembered }: Pick<Session, 'seenAt' | 'remembered'>): boolean =>
    clock.now() - seenAt > lifetime(remembered).idle;

  async function create(
    session: Omit<Session, 'id' | 'tokenHash' | 'seenAt'>,
    browser: Browser,
  ): Promise<NewSession> {
    const token = newToken();
    const now = clock.now();
    await store.insert({ ...session, tokenHash: hashToken(token), seenAt: now });
    const browserToken = await knownBrowsers.add(session.userId, browser.browserToken);
    return {
      token,
      browserToken,
      keepFor: session.remembered ? session.expiresAt - now : undefined,
    };
  }

  async function listOwn(actor: Actor, browser: Browser): Promise<OwnSession[]> {
    const current = hashToken(browser.session ?? '');
    return (await store.allOf(ownId(actor), clock.now()))
      .filter((session) => !isIdle(session))
      .map((session) => ({ ...session, isCurrent: session.tokenHash === current }));
  }

  const endAllOf = (userIds: number | number[]): Promise<void> =>
    db.transaction(async () => {
      await store.deleteAllOf([userIds].flat());
      await knownBrowsers.forgetAllOf([userIds].flat());
    });

  return {
    listOwn,
    endAllOf,
    end: (token) => store.delete(hashToken(token)),

    start: (user, browser) =>
      db.transaction(async () => {
        const now = clock.now();
        await users.recordSignIn(user.id);
        await activity.record(user, 'sign_in');
        await store.deleteExpired(await surelyPast(db, clock));
        const session = {
          userId: user.id,
          remembered: browser.rememberMe,
          userAgent: firstCharacters(cleanLine(browser.userAgent), 300),
          startedAt: now,
          expiresAt: now + lifetime(browser.rememberMe).total,
        };
        return create(session, browser);
      }),

    async identify(token) {
      const now = clock.now();
      const session = await store.findActive(hashToken(token), now);
      if (!session || isIdle(session)) return undefined;
      if (now - session.seenAt > TOUCH_EVERY) {
        // Pages can still be read when the disk takes no writes.
        await store.touch(session.id, now).catch(ignoreStorageFault);
      }
      return session.actor;
    },

    renew: (actor, browser) =>
      db.transaction(async () => {
        const current = (await listOwn(actor, browser)).find(({ isCurrent }) => isCurrent);
        if (!current) throw new Forbidden();
        await endAllOf(current.userId);
        return create(current, browser);
      }),

    async endOwn(actor, sessionId) {
      const own = await store.allOf(ownId(actor), clock.now());
      const session = own.find(({ id }) => id === sessionId);
      if (session) await store.delete(session.tokenHash);
    },
  };
}
