import { ownId, type Actor } from '../../access.js';
import { MINUTE } from '../../clock.js';
import type { Database } from '../../db/database.js';
import { Invalid } from '../../errors.js';
import { passwordMatches } from '../../users/passwords.js';
import type { Throttle } from '../throttle/service.js';
import { createSignInStore } from './store.js';

const CONFIRMATIONS = { name: 'confirm-password', limit: 10, windowMs: 15 * MINUTE };

/**
 * Shows that whoever has an open session is its owner. A wrong password is refused on `field`,
 * which is `currentPassword` unless given. Call it before a transaction begins.
 */
export type ConfirmPassword = (actor: Actor, password: string, field?: string) => Promise<void>;

export function createConfirmPassword(db: Database, throttle: Throttle): ConfirmPassword {
  const store = createSignInStore(db);

  return async (actor, password, field = 'currentPassword') => {
    const userId = ownId(actor);
    const stored = await store.passwordHash(userId);
    if (!stored) throw new Invalid('sessions.noPassword', {}, field);

    const allowance = { ...CONFIRMATIONS, subject: userId };
    await throttle.take(allowance);
    if (!(await passwordMatches(password, stored))) {
      throw new Invalid('sessions.wrongPassword', {}, field);
    }
    await throttle.giveBack(allowance);
  };
}
