import { hasRole, type Actor } from '../../base/access.js';
import { Forbidden, Invalid, NotFound } from '../../base/errors.js';
import type { Users } from '../../people/users/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Borrower } from './borrower.js';
import { createBorrowerStore } from './store.js';

/** For the rest of lending, which checks its own callers. */
export interface Borrowers {
  get(id: number): Promise<Borrower>;
  byId(id: number): Promise<Borrower | undefined>;
  byIds(ids: number[]): Promise<Borrower[]>;
  lock(id: number): Promise<Borrower>;
  byCard(cardNumber: string): Promise<Borrower | undefined>;
  /** Those whose screen name, card number, email or full name this is. */
  named(text: string): Promise<Borrower[]>;
  /** The same, refusing none and several. */
  theOneNamed(text: string): Promise<Borrower>;
  /** The person that a form's borrower field means. A member can mean only themselves. */
  meantBy(actor: Actor, text: string | null): Promise<Borrower>;
  matching(text: string, limit: number): Promise<Borrower[]>;
}

export type UserFinder = Pick<Users, 'byScreenName' | 'byCardNumber' | 'byEmail'>;

export function createBorrowers(db: Database, users: UserFinder): Borrowers {
  const store = createBorrowerStore(db);
  const get = async (id: number) => existing(await store.byId(id));

  async function named(text: string): Promise<Borrower[]> {
    const user = (await users.byScreenName(text)) ?? (await users.byCardNumber(text));
    if (user) return [await get(user.id)];
    if (text.includes('@'))
      return Promise.all((await users.byEmail(text)).map(({ id }) => get(id)));

    const asWritten = await store.byFullName(text);
    if (asWritten.length > 0 || !text.includes(',')) return asWritten;
    return store.byFullName(text.split(',').reverse().join(' '));
  }

  async function theOneNamed(name: string): Promise<Borrower> {
    const [borrower, ...others] = await named(name);
    if (borrower && others.length === 0) return borrower;
    const key = borrower ? 'lending.borrower.ambiguous' : 'lending.borrower.unknown';
    throw new Invalid(key, { name, count: others.length + 1 }, 'screenName');
  }

  return {
    get,
    theOneNamed,
    named,
    byId: (id) => store.byId(id),
    byIds: (ids) => store.byIds(ids),
    lock: async (id) => existing(await store.lock(id)),
    matching: (text, limit) => store.matching(text, limit),

    async byCard(cardNumber) {
      const user = await users.byCardNumber(cardNumber);
      return user && get(user.id);
    },

    async meantBy(actor, text) {
      if (hasRole(actor, 'librarian')) {
        if (text === null) throw new Invalid('lending.borrower.missing', {}, 'screenName');
        return theOneNamed(text);
      }
      const meant = text === null ? [await get(actor.id ?? 0)] : await named(text);
      const self = meant.find(({ id }) => id === actor.id);
      if (!self) throw new Forbidden();
      return self;
    },
  };
}

function existing(borrower: Borrower | undefined): Borrower {
  if (!borrower) throw new NotFound('lending.borrower.gone');
  return borrower;
}
