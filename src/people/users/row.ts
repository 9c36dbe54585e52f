import { sortKey } from '../../base/text/sort-key.js';
import type { Tables } from '../../platform/db/tables.js';
import { emailKey, groupKey, screenNameKey } from './keys.js';
import type { User, UserDetails } from './user.js';

type Row = Omit<Tables['users'], 'id'> & { id: number };
type Detail = 'screen_name' | 'full_name' | 'email';
type DetailColumns = Pick<
  Row,
  Detail | `${Detail}_key` | 'role' | 'card_number' | 'group_name' | 'group_key'
>;

export function toColumns(details: UserDetails): DetailColumns {
  return {
    screen_name: details.screenName,
    screen_name_key: screenNameKey(details.screenName),
    role: details.role,
    full_name: details.fullName,
    full_name_key: sortKey(details.fullName ?? details.screenName),
    email: details.email,
    email_key: emailKey(details.email),
    card_number: details.cardNumber,
    group_name: details.group,
    group_key: groupKey(details.group),
  };
}

export function toUser(row: Row): User {
  return {
    id: row.id,
    version: row.version,
    screenName: row.screen_name,
    role: row.role,
    status: row.status,
    fullName: row.full_name,
    email: row.email,
    cardNumber: row.card_number,
    group: row.group_name,
    hasPassword: row.password_hash !== null,
    language: row.language,
    addedAt: row.added_at,
    signedInAt: row.signed_in_at || null,
  };
}
