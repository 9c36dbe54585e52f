// What becomes of an identity that is tied to no account.
import { OPERATOR } from '../../../base/access.js';
import type { Language } from '../../../base/languages.js';
import type { OidcProvider } from '../../../platform/machine/settings.js';
import { screenNameMaker } from '../../accounts/class-list/names.js';
import type { Users } from '../../users/service.js';
import type { User } from '../../users/user.js';
import type { Reason } from '../attempts/service.js';
import { isInDomains, type Identity } from '../provider/identity.js';
import type { Ties } from '../ties/service.js';

type Admission = { user: User; isNew: boolean } | { reason: Reason };

/** Call it in a transaction that holds the mutex for bulk changes. */
export type Admit = (
  provider: OidcProvider,
  identity: Identity,
  language: Language | undefined,
) => Promise<Admission>;

export function createAdmit(users: Users, ties: Ties): Admit {
  async function reasonNotToLink(user: User, { issuer }: Identity): Promise<Reason | undefined> {
    if (user.role !== 'member') return 'staff';
    if (user.status !== 'active') return 'notActive';
    // The school may have given a leaver's address to someone new.
    if (await ties.has(user.id, issuer)) return 'hasAnother';
    const source = await users.emailSources.of(user.id);
    if (source === null) return 'unknownSource';
    if (source === 'withdrawn') return 'withdrawn';
    return source === 'staff' ? undefined : 'notByStaff';
  }

  async function link(found: User, identity: Identity): Promise<Admission> {
    const [user] = await users.lockMany([found.id]);
    if (!user || user.email !== found.email) return { reason: 'nobody' };
    const reason = await reasonNotToLink(user, identity);
    if (reason) return { reason };
    await ties.add(user, user.id, identity, 'email');
    return { user, isNew: false };
  }

  /** `ann.lee@…` becomes `ann.lee`, or `ann.lee2` if that is taken. */
  async function freeScreenName(email: string): Promise<string> {
    const next = screenNameMaker([]);
    for (;;) {
      const screenName = next(email.split('@')[0] ?? '');
      if (!(await users.byScreenName(screenName))) return screenName;
    }
  }

  async function join(identity: Identity, email: string, language?: Language): Promise<Admission> {
    const details = { screenName: await freeScreenName(email), fullName: identity.name, email };
    const user = await users.create(OPERATOR, details, undefined, 'provider');
    if (language) await users.chooseLanguage(user, language);
    await ties.add(user, user.id, identity, 'joining');
    return { user, isNew: true };
  }

  return async ({ domains, linksByEmail, addsMembers }, identity, language) => {
    const { email, isVerified } = identity;
    if (!linksByEmail && !addsMembers) return { reason: 'notTied' };
    if (!email || !isVerified) return { reason: 'unverified' };
    if (!isInDomains(email, domains)) return { reason: 'otherDomain' };

    // Where an account has the address, no second one is made: it is likely the same person.
    const [user, ...others] = await users.byEmail(email);
    if (!user) return addsMembers ? join(identity, email, language) : { reason: 'nobody' };
    if (others.length > 0) return { reason: 'shared' };
    return linksByEmail ? link(user, identity) : { reason: 'linkingOff' };
  };
}
