import { ownId, type Actor } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';
import { Invalid } from '../../base/errors.js';
import type { Users } from '../users/service.js';
import type { Throttle } from './throttle/service.js';

const CONFIRMATIONS = { name: 'confirm-password', limit: 10, windowMs: 15 * MINUTE };

/**
 * Checks that whoever uses a session is its owner. A wrong password is refused on `field`,
 * which is `currentPassword` unless given. Call it before a transaction begins.
 */
export type ConfirmPassword = (actor: Actor, password: string, field?: string) => Promise<void>;

export function createConfirmPassword(users: Users, throttle: Throttle): ConfirmPassword {
  return async (actor, password, field = 'currentPassword') => {
    const userId = ownId(actor);
    const user = await users.byId(userId);
    if (!user?.hasPassword) throw new Invalid('sessions.noPassword', {}, field);

    const allowance = { ...CONFIRMATIONS, subject: userId };
    await throttle.take(allowance);
    if (!(await users.authenticate(user.screenName, password))) {
      throw new Invalid('sessions.wrongPassword', {}, field);
    }
    await throttle.giveBack(allowance);
  };
}
