import { DAY, type Clock } from '../../../base/clock.js';
import { Forbidden, NotFound } from '../../../base/errors.js';
import type { Settings } from '../../../base/settings.js';
import type { Database } from '../../../platform/db/database.js';
import { surelyPast } from '../../../platform/jobs/believed-time.js';
import type { Log } from '../../../platform/db/log.js';
import { screenName } from '../../users/rules.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { Browser, SignInResult } from '../session.js';
import type { SignIn } from '../sign-in/service.js';
import { createNonceStore } from './store.js';
import { decryptName, openEnvelope, type Envelope } from './ticket.js';

/** Single sign-on from another site, which shares two keys with this one. */
export interface HandOff {
  /** Whom a ticket would sign in. It stays unspent. */
  check(ticket: string): Promise<User>;
  accept(ticket: string, browser: Browser): Promise<SignInResult>;
}

interface Needs {
  db: Database;
  clock: Clock;
  log: Log;
  settings: Pick<Settings, 'HANDOFF_KEY' | 'HANDOFF_MAC_KEY'>;
  users: Users;
  signIn: SignIn;
}

export function createHandOff({ db, clock, log, settings, users, signIn }: Needs): HandOff {
  const nonces = createNonceStore(db);
  const { HANDOFF_KEY: cipher, HANDOFF_MAC_KEY: mac } = settings;

  /** The answer is always the same. Only the log tells the admin why. */
  function refuse(fault: string): never {
    log.warn({ fault }, 'A hand-off ticket was refused');
    throw new Forbidden('sessions.handOff.refused');
  }

  async function examine(ticket: string): Promise<{ user: User; envelope: Envelope }> {
    if (!cipher || !mac) throw new NotFound();
    const envelope = openEnvelope(ticket, { cipher, mac }, clock.now());
    if ('fault' in envelope) refuse(envelope.fault);
    if (await nonces.isSpent(envelope.nonce)) refuse('used');

    const name = decryptName(envelope, { cipher, mac }) ?? refuse('cipher');
    // The lookup ignores some invisible characters, which must not make one name another's.
    const user = screenName.safeParse(name).success ? await users.byScreenName(name) : undefined;
    if (user?.status !== 'active') refuse('account');
    return { user, envelope };
  }

  return {
    check: async (ticket) => (await examine(ticket)).user,

    async accept(ticket, browser) {
      const { user, envelope } = await examine(ticket);
      // Kept past their expiry, in case a clock is put back.
      await nonces.deleteExpired((await surelyPast(db, clock)) - DAY);
      return db.transaction(async () => {
        if (!(await nonces.spend(envelope.nonce, envelope.expiresAt))) refuse('used');
        return signIn.passFirstStep(user, browser);
      });
    },
  };
}
