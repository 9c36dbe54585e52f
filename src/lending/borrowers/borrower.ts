import { requireRole, type Actor, type Role } from '../../base/access.js';

/** As much of a user as lending needs. */
export interface Borrower {
  id: number;
  screenName: string;
  /** The full name, or else the screen name. */
  name: string;
  group: string | null;
  role: Role;
  isActive: boolean;
}

export function requireSelfOrLibrarian(actor: Actor, userId: number | null): void {
  requireRole(actor, userId !== null && actor.id === userId ? 'member' : 'librarian');
}
