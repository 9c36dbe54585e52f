import { Forbidden } from '../../../base/errors.js';
import type { Language } from '../../../base/languages.js';
import type { Database } from '../../../platform/db/database.js';
import type { Browser, SignInResult } from '../../sessions/session.js';
import type { SignIn } from '../../sessions/sign-in/service.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { Attempts } from '../attempts/service.js';
import { UnknownFlow } from '../flows/service.js';
import type { CurrentProvider } from '../provider/current.js';
import type { Identity } from '../provider/identity.js';
import type { Ties } from '../ties/service.js';
import { createAdmit } from './admission.js';

/** For someone whom the provider has vouched for. `newMember` is set if this made their account. */
export type OidcSignIn = (
  identity: Identity,
  browser: Browser,
  language?: Language,
) => Promise<{ result: SignInResult; newMember: User | undefined }>;

type Found = { userId: number; isNew?: boolean } | { attemptId: number };

interface Needs {
  db: Database;
  current: CurrentProvider;
  users: Users;
  sessions: SignIn;
  ties: Ties;
  attempts: Attempts;
}

export function createOidcSignIn(needs: Needs): OidcSignIn {
  const { db, current, users, sessions, ties, attempts } = needs;
  const admit = createAdmit(users, ties);

  const firstVisit = (identity: Identity, language?: Language): Promise<Found> =>
    db.transaction(async () => {
      // So that two tabs, or a tab and a class list, do not each add the same person.
      await users.lockForBulkChange();
      const tie = await ties.find(identity);
      if (tie) return tie;
      const admission = await admit(current.require(), identity, language);
      if ('user' in admission) return { userId: admission.user.id, isNew: admission.isNew };
      return { attemptId: await attempts.record(identity, admission.reason) };
    });

  return async (identity, browser, language) => {
    const found: Found = (await ties.find(identity)) ?? (await firstVisit(identity, language));
    if ('attemptId' in found) {
      // The reason is for admins: it would tell a stranger which addresses have accounts.
      const { name } = current.require();
      throw new Forbidden('oidc.notTied', { name, number: String(found.attemptId) });
    }

    const { userId, isNew } = found;
    return db.transaction(async () => {
      // Disabling and untying take this lock too, so no session begins just after they end them all.
      const [user] = await users.lockMany([userId]);
      if (!user || (await ties.find(identity))?.userId !== userId) throw new UnknownFlow();
      if (user.status !== 'active') throw new Forbidden(`oidc.notActive.${user.status}`);
      const result = await sessions.passFirstStep(user, browser);
      return { result, newMember: isNew ? user : undefined };
    });
  };
}
