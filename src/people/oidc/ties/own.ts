import { ownId, type Actor } from '../../../base/access.js';
import type { Database } from '../../../platform/db/database.js';
import type { Sessions } from '../../sessions/service.js';
import type { Browser, NewSession } from '../../sessions/session.js';
import { UnknownFlow, type Flows, type Traveller } from '../flows/service.js';
import type { Identity } from '../provider/identity.js';
import type { Ties } from './service.js';

/** What people do to their own tie. Each change takes their password, so nobody loses their way in. */
export interface OwnTies {
  /** Gives the provider's address. */
  begin(actor: Actor, password: string, browser: Browser & Traveller): Promise<string>;
  /** Only in the session that began it. */
  finish(actor: Actor, browser: Browser, sessionId: number, identity: Identity): Promise<void>;
  /** Ends every session, and gives this browser a new one. */
  untie(actor: Actor, password: string, browser: Browser): Promise<NewSession>;
}

interface Needs {
  db: Database;
  sessions: Sessions;
  flows: Flows;
  ties: Ties;
}

export function createOwnTies({ db, sessions, flows, ties }: Needs): OwnTies {
  async function sessionIdOf(actor: Actor, browser: Browser): Promise<number> {
    const own = actor.id === null ? [] : await sessions.listOwn(actor, browser);
    const session = own.find(({ isCurrent }) => isCurrent);
    if (!session) throw new UnknownFlow();
    return session.id;
  }

  return {
    async begin(actor, password, browser) {
      await sessions.confirmPassword(actor, password);
      return flows.begin(browser, { sessionId: await sessionIdOf(actor, browser), redirect: null });
    },

    async finish(actor, browser, sessionId, identity) {
      if ((await sessionIdOf(actor, browser)) !== sessionId) throw new UnknownFlow();
      await ties.add(actor, ownId(actor), identity, 'owner');
    },

    async untie(actor, password, browser) {
      await sessions.confirmPassword(actor, password);
      return db.transaction(async () => {
        await ties.remove(actor, ownId(actor));
        return sessions.renew(actor, browser);
      });
    },
  };
}
