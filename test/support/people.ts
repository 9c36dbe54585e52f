// Shared with the browser tests, which run the built site: only types may come from src/.
import type { Role } from '../../src/base/access.js';
import type { UserDetails } from '../../src/people/users/user-fields.js';

/** The stored releases hold its hash, so it cannot change. */
export const PASSWORD = 'lantern orchard pebble kite';

export function userDetails(
  screenName: string,
  role: Role = 'member',
  more?: Partial<UserDetails>,
) {
  return { screenName, role, ...more };
}
