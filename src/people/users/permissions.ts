import { hasRole, ROLES, type Actor, type Role } from '../../base/access.js';
import { Forbidden } from '../../base/errors.js';

/** Librarians look after members; only an admin makes or changes staff. */
export function mayManage(actor: Actor, { role }: { role: Role }): boolean {
  return hasRole(actor, role === 'member' ? 'librarian' : 'admin');
}

export function requireMayManage(actor: Actor, user: { role: Role }): void {
  if (!mayManage(actor, user)) throw new Forbidden();
}

export function rolesGivenBy(actor: Actor): Role[] {
  return ROLES.filter((role) => mayManage(actor, { role }));
}
