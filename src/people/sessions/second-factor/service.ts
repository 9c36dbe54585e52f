import { ownId, type Actor } from '../../../base/access.js';
import { HOUR, type Clock } from '../../../base/clock.js';
import { Conflict, Invalid } from '../../../base/errors.js';
import { hashToken } from '../../../base/text/token.js';
import type { Activity } from '../../../platform/activity/service.js';
import type { Database } from '../../../platform/db/database.js';
import { isTooShort } from '../../users/passwords.js';
import type { ActiveSessions } from '../active/service.js';
import type { ConfirmPassword } from '../confirm-password.js';
import type { Browser, NewSession } from '../session.js';
import type { Throttle } from '../throttle/service.js';
import { newRecoveryCodes, plainCode, timeStepOf } from './codes.js';
import type { SwitchOn } from './schema.js';
import { createSecondFactorStore } from './store.js';

// By account alone: only someone who has passed the first step can use them up.
const CODES = { name: 'second-step', limit: 10, windowMs: HOUR };

interface SwitchedOn {
  recoveryCodes: string[];
  session: NewSession;
}

export interface SecondFactors {
  /** Ends the actor's other sessions. Recovery codes can be shown only now. */
  switchOn(actor: Actor, details: SwitchOn, browser: Browser): Promise<SwitchedOn>;
  switchOff(actor: Actor, password: string): Promise<void>;
  replaceRecoveryCodes(actor: Actor, password: string): Promise<string[]>;
  recoveryCodesLeft(actor: Actor): Promise<number>;

  // For other services, which check their own callers.
  isOn(userId: number): Promise<boolean>;
  /** Takes a code from the app or a recovery code, each only once. */
  spendCode(userId: number, code: string): Promise<void>;
  remove(userId: number): Promise<void>;
}

interface Needs {
  db: Database;
  clock: Clock;
  activity: Activity;
  activeSessions: ActiveSessions;
  throttle: Throttle;
  confirmPassword: ConfirmPassword;
}

export function createSecondFactors(needs: Needs): SecondFactors {
  const { db, clock, activity, activeSessions, throttle, confirmPassword } = needs;
  const store = createSecondFactorStore(db);
  const isOn = async (userId: number) => (await store.secretOf(userId)) !== undefined;
  const hashCode = (code: string): string => hashToken(plainCode(code));

  async function issueRecoveryCodes(actor: Actor): Promise<string[]> {
    const codes = newRecoveryCodes();
    await store.replaceCodes(ownId(actor), codes.map(hashCode));
    await activity.record(actor, 'user');
    return codes;
  }

  return {
    isOn,
    remove: (userId) => store.delete(userId),
    recoveryCodesLeft: async (actor) => store.countCodes(ownId(actor)),

    async switchOn(actor, { secret, code, currentPassword }, browser) {
      await confirmPassword(actor, currentPassword);
      const step = timeStepOf(secret, code, clock.now());
      if (step === undefined) throw new Invalid('sessions.twoStep.wrongCode', {}, 'code');

      return db.transaction(async () => {
        const isAdded = await store.add(ownId(actor), secret, step);
        if (!isAdded) throw new Conflict('sessions.twoStep.alreadyOn');
        const recoveryCodes = await issueRecoveryCodes(actor);
        return { recoveryCodes, session: await activeSessions.renew(actor, browser) };
      });
    },

    async switchOff(actor, password) {
      await confirmPassword(actor, password);
      if (isTooShort(password, actor)) throw new Conflict('sessions.twoStep.shortPassword');
      await db.transaction(async () => {
        await store.delete(ownId(actor));
        await activity.record(actor, 'user');
      });
    },

    async replaceRecoveryCodes(actor, password) {
      await confirmPassword(actor, password);
      return db.transaction(async () => {
        if (!(await isOn(ownId(actor)))) throw new Conflict('sessions.twoStep.isOff');
        return issueRecoveryCodes(actor);
      });
    },

    async spendCode(userId, code) {
      const allowance = { ...CODES, subject: userId };
      await throttle.take(allowance);

      const secret = await store.secretOf(userId);
      const step = secret ? timeStepOf(secret, code, clock.now()) : undefined;
      if (step === undefined) {
        const isSpent = await store.spendCode(userId, hashCode(code));
        if (!isSpent) throw new Invalid('sessions.twoStep.wrongCode', {}, 'code');
      } else if (!(await store.spendStep(userId, step))) {
        throw new Invalid('sessions.twoStep.usedCode', {}, 'code');
      }
      await throttle.giveBack(allowance);
    },
  };
}
