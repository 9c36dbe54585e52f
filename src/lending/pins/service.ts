import type { Actor } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';
import { Invalid } from '../../base/errors.js';
import { plainNumber } from '../../base/text/digits.js';
import type { Throttle } from '../../people/sessions/throttle/service.js';
import { hashPassword, passwordMatches } from '../../people/users/passwords.js';
import { requireMayManage } from '../../people/users/permissions.js';
import type { Database } from '../../platform/db/database.js';
import type { Borrowers } from '../borrowers/service.js';
import { createPinStore } from './store.js';

/** What a member gives at a station. It signs nobody in. */
export interface Pins {
  has(userId: number): Promise<boolean>;
  /** One's own, or that of someone whom the actor manages. */
  set(actor: Actor, userId: number, typed: string): Promise<void>;
  /** Throws `TooManyAttempts`. Call it outside a transaction. */
  check(stationId: number, userId: number, pin: string): Promise<boolean>;
}

interface Needs {
  db: Database;
  throttle: Throttle;
  borrowers: Borrowers;
}

const OF_PERSON = { name: 'pin.person', limit: 5, windowMs: 15 * MINUTE };
// Or one likely PIN could be tried for every name.
const AT_STATION = { name: 'pin.station', limit: 30, windowMs: 15 * MINUTE };

export function readPin(typed: string): string | undefined {
  const digits = plainNumber(typed).replace(/\s/g, '');
  return /^\d{4,8}$/.test(digits) ? digits : undefined;
}

const isObvious = (pin: string): boolean =>
  /^(\d)\1+$/.test(pin) || '01234567890 9876543210'.includes(pin);

export function createPins({ db, throttle, borrowers }: Needs): Pins {
  const store = createPinStore(db);

  return {
    has: async (userId) => (await store.hashOf(userId)) !== null,

    async set(actor, userId, typed) {
      const owner = await borrowers.get(userId);
      if (actor.id !== userId) requireMayManage(actor, owner);
      const pin = readPin(typed);
      if (!pin) throw new Invalid('pins.notDigits', {}, 'pin');
      if (isObvious(pin) || pin === owner.cardNumber) throw new Invalid('pins.obvious', {}, 'pin');
      await store.set(userId, await hashPassword(pin));
    },

    async check(stationId, userId, pin) {
      const hash = await store.hashOf(userId);
      // With the hash in it, a new PIN resets the limit.
      const counted = [
        { ...OF_PERSON, subject: `${userId} ${hash}` },
        { ...AT_STATION, subject: stationId },
      ];
      await throttle.take(...counted);
      const isRight = await passwordMatches(pin, hash);
      if (isRight) await throttle.giveBack(...counted);
      return isRight;
    },
  };
}
