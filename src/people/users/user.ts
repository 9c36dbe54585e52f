import type { Role } from '../../base/access.js';
import type { Instant } from '../../base/clock.js';
import type { MembershipState } from './membership.js';
import { userFields, type UserDetails } from './user-fields.js';

/** A field that is left out is empty, and the role is then `member`. */
export type NewUser = Pick<UserDetails, 'screenName'> & Partial<UserDetails>;

export const STATUSES = ['active', 'pending', 'disabled'] as const;
export type Status = (typeof STATUSES)[number];

/** Who entered an email. One is `withdrawn` when its account is untied from an outside identity. */
export type EmailSource = 'staff' | 'self' | 'provider' | 'withdrawn';

export interface User extends UserDetails {
  id: number;
  version: number;
  /** Someone who registered is pending until a librarian approves. */
  status: Status;
  /** Without one, they borrow at the desk and cannot sign in. */
  hasPassword: boolean;
  /** For pages and mail. Null until they choose one. */
  language: string | null;
  addedAt: Instant;
  signedInAt: Instant | null;
}

export const USER_SORTS = ['screenName', 'fullName', 'group', 'email', 'role', 'signedIn'] as const;
export type UserSort = (typeof USER_SORTS)[number];

export interface UserFilter {
  /** Words, each of which is part of a name, the email, the card number or the group; or a phone. */
  q?: string;
  role?: Role;
  status?: Status;
  group?: string;
  borrowerType?: string;
  membership?: MembershipState;
  ids?: number[];
}

/** One page of the sorted list. */
export interface UserWindow extends UserFilter {
  sort: UserSort;
  order: 'asc' | 'desc';
  offset: number;
  limit: number;
}

export interface Group {
  name: string;
  size: number;
}

/** The user with these changes. What is undefined in `changes`, or is no field, is left out. */
export function withChanges<T extends UserDetails>(user: T, changes: Partial<UserDetails>): T {
  const given = userFields.names.filter((name) => changes[name] !== undefined);
  return { ...user, ...Object.fromEntries(given.map((name) => [name, changes[name]])) };
}

export function withDefaults(user: NewUser): UserDetails {
  return withChanges(userFields.empty, user);
}
