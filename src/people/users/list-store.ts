import { sql, type Expression, type SqlBool } from 'kysely';
import { codeSpellings, retypedCodes } from '../../base/text/scanned-code.js';
import { sortKey } from '../../base/text/sort-key.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import { emailKey, groupKey, screenNameKey } from './keys.js';
import { toUser } from './row.js';
import type { Group, User, UserFilter, UserSort, UserWindow } from './user.js';

const USER_SORT_COLUMNS = {
  screenName: 'screen_name_key',
  fullName: 'full_name_key',
  group: 'group_key',
  email: 'email_key',
  role: 'role',
  signedIn: 'signed_in_at',
} as const satisfies Record<UserSort, string>;

export interface UserListStore {
  list(window: UserWindow): Promise<User[]>;
  /** In the order of their names. */
  all(filter: UserFilter): Promise<User[]>;
  count(filter: UserFilter): Promise<number>;
  groups(): Promise<Group[]>;
  /** How many accounts have each of these addresses, by its key. */
  countByEmail(keys: string[]): Promise<Map<string, number>>;
}

export function createUserListStore(db: Database): UserListStore {
  const users = db.query.selectFrom('users');
  const size = db.query.fn.countAll<number>().as('size');

  function matching({ q = '', role, status, group, ids }: UserFilter): typeof users {
    let select = users;
    if (ids) select = select.where(inList(db.engine, 'id', ids));
    if (role) select = select.where('role', '=', role);
    if (status) select = select.where('status', '=', status);
    if (group !== undefined) select = select.where('group_key', '=', groupKey(group));
    for (const word of q.match(/\S+/g) ?? []) {
      select = select.where((row) => row.or(conditionsFor(word)));
    }
    return select;
  }

  return {
    async list({ sort, order, offset, limit, ...filter }) {
      const sorted = matching(filter).orderBy(USER_SORT_COLUMNS[sort], order).orderBy('id', order);
      return (await sorted.selectAll().limit(limit).offset(offset).execute()).map(toUser);
    },

    async all(filter) {
      const sorted = matching(filter).orderBy('full_name_key').orderBy('id');
      return (await db.longRead(() => sorted.selectAll().execute())).map(toUser);
    },

    count: async (filter) => (await matching(filter).select(size).executeTakeFirstOrThrow()).size,

    groups: () =>
      users
        .select(({ fn }) => [fn.min<string>('group_name').as('name'), size])
        .where('group_key', '!=', '')
        .groupBy('group_key')
        .orderBy('group_key')
        .execute(),

    async countByEmail(keys) {
      if (keys.length === 0) return new Map();
      const counted = users.select(['email_key', size]).where('email_key', 'in', keys);
      const rows = await counted.groupBy('email_key').execute();
      return new Map(rows.map((row) => [row.email_key, row.size]));
    },
  };
}

/** One for each column that is searched, with the word in the form of that column's key. */
function conditionsFor(word: string): Expression<SqlBool>[] {
  const cardNumbers = [word, ...retypedCodes(word)].flatMap(codeSpellings).flat();
  const conditions = [
    isLike('screen_name_key', `%${escapeLike(screenNameKey(word))}%`),
    isLike('email_key', `%${escapeLike(emailKey(word))}%`),
    sql<SqlBool>`card_number in (${sql.join(cardNumbers)})`,
  ];
  const plain = sortKey(word);
  if (!plain) return conditions;
  return [
    ...conditions,
    isLike('full_name_key', `%${plain}%`),
    isLike('group_key', `${plain}% #%`),
    isLike('group_key', `% ${plain}% #%`),
  ];
}

function isLike(column: string, pattern: string): Expression<SqlBool> {
  return sql`${sql.ref(column)} like ${pattern} escape '!'`;
}

function escapeLike(text: string): string {
  return text.replace(/[!%_]/g, '!$&');
}
