// Shared with the browser tests, which run the built site: only types may come from src/.
import { hashSync } from '@node-rs/argon2';
import type { Role } from '../../src/base/access.js';
import type { UserDetails } from '../../src/people/users/user-fields.js';

/** The stored releases hold its hash, so it cannot change. */
export const PASSWORD = 'lantern orchard pebble kite';

/** At the least cost: a hash names its own, so each of thousands of sign-ins is spared the real one. */
export const HASHED_PASSWORD = { hash: hashSync(PASSWORD, { memoryCost: 8, timeCost: 1 }) };

export function userDetails(
  screenName: string,
  role: Role = 'member',
  more?: Partial<UserDetails>,
) {
  return { screenName, role, ...more };
}
