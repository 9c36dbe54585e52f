import { requireRole, type Actor } from '../../base/access.js';
import { Invalid } from '../../base/errors.js';
import type { Database } from '../../platform/db/database.js';
import { emailKey } from './keys.js';
import { createUserListStore } from './list-store.js';
import type { Group, User, UserFilter, UserWindow } from './user.js';

const SEARCH_LIMITS = { characters: 500, words: 32 };

export interface ListedUser extends User {
  /** How many accounts have this email, this one included. 0 without an email. */
  householdSize: number;
}

/** Finding people, which only librarians may do. */
export interface Directory {
  list(actor: Actor, window: UserWindow): Promise<ListedUser[]>;
  countMatching(actor: Actor, filter: UserFilter): Promise<number>;
  /** In the order of their names. `{ group: '5A' }` gives a group, whatever its letter case. */
  all(actor: Actor, filter?: UserFilter): Promise<User[]>;
  groups(actor: Actor): Promise<Group[]>;
}

export function createDirectory(db: Database): Directory {
  const store = createUserListStore(db);

  return {
    async list(actor, window) {
      requireRole(actor, 'librarian');
      requireShort(window.q);
      const people = await store.list(window);
      const sizes = await store.countByEmail(
        people.map(({ email }) => emailKey(email)).filter(Boolean),
      );
      return people.map((user) => ({
        ...user,
        householdSize: sizes.get(emailKey(user.email)) ?? 0,
      }));
    },

    async countMatching(actor, filter) {
      requireRole(actor, 'librarian');
      requireShort(filter.q);
      return store.count(filter);
    },

    async all(actor, filter = {}) {
      requireRole(actor, 'librarian');
      requireShort(filter.q);
      return store.all(filter);
    },

    async groups(actor) {
      requireRole(actor, 'librarian');
      return store.groups();
    },
  };
}

function requireShort(q = ''): void {
  const { characters, words } = SEARCH_LIMITS;
  if ([...q].length > characters || q.split(' ').length > words) {
    throw new Invalid('users.search.tooLong', SEARCH_LIMITS);
  }
}
