import { sortKey } from '../../base/text/sort-key.js';
import type { Tables } from '../../platform/db/tables.js';
import { emailKey, groupKey, screenNameKey } from './keys.js';
import { userFields, type UserDetails } from './user-fields.js';
import type { User } from './user.js';

type Row = Omit<Tables['users'], 'id'> & { id: number };
type KeyColumn = `${'screen_name' | 'full_name' | 'email' | 'group'}_key`;
type DetailColumns = ReturnType<typeof userFields.toColumns> & Pick<Row, KeyColumn>;

export function toColumns(details: UserDetails): DetailColumns {
  return {
    ...userFields.toColumns(details),
    screen_name_key: screenNameKey(details.screenName),
    full_name_key: sortKey(details.fullName ?? details.screenName),
    email_key: emailKey(details.email),
    group_key: groupKey(details.group),
  };
}

export function toUser(row: Row): User {
  return {
    id: row.id,
    version: row.version,
    ...userFields.fromColumns(row),
    status: row.status,
    hasPassword: row.password_hash !== null,
    language: row.language,
    addedAt: row.added_at,
    signedInAt: row.signed_in_at || null,
  };
}
