import type { Role } from '../../base/access.js';
import type { Instant } from '../../base/clock.js';

export interface UserDetails {
  screenName: string;
  role: Role;
  fullName: string | null;
  email: string | null;
  cardNumber: string | null;
  /** A class, a team or the like. */
  group: string | null;
}

export const STATUSES = ['active', 'pending', 'disabled'] as const;
export type Status = (typeof STATUSES)[number];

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
  /** Words, each of which is part of a name, the email, the card number or the group. */
  q?: string;
  role?: Role;
  status?: Status;
  group?: string;
}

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

/** The user with these changes. Whatever else `changes` may hold is left out. */
export function withChanges(user: User, changes: Partial<UserDetails>): User {
  const {
    screenName = user.screenName,
    role = user.role,
    fullName = user.fullName,
    email = user.email,
    cardNumber = user.cardNumber,
    group = user.group,
  } = changes;
  return { ...user, screenName, role, fullName, email, cardNumber, group };
}
