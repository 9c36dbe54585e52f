import { requireRole, type Actor } from '../../base/access.js';
import { emailKey } from '../../people/users/keys.js';
import type { Mail, MailBacklog, Undelivered } from '../../platform/mail/service.js';
import type { Recipient } from './reminder.js';
import type { ReminderStore } from './store.js';

const MOST_SHOWN = 50;

/** Reminders, and those that release 0.1.0 queued as finished letters. */
const NEEDS_SLIP = ['reminder', 'mail'];

export interface UnreachedList extends MailBacklog {
  letters: (Undelivered & { people: Pick<Recipient, 'id' | 'name'>[] })[];
  /** How many more there are. */
  more: number;
  canRetry: boolean;
}

/** Whom mail of any kind has not reached, for staff. */
export interface Unreached {
  /** Those that nothing will mend by itself come first. */
  list(actor: Actor): Promise<UnreachedList>;
  retry(actor: Actor): Promise<number>;
  dismiss(actor: Actor, id: number): Promise<boolean>;
}

/** The households that get slips until their reminders have left. */
export async function unreachedHouseholds(mail: Mail): Promise<Set<string>> {
  const letters = (await mail.undelivered()).filter(({ kind }) => NEEDS_SLIP.includes(kind));
  return new Set(letters.map(({ address }) => emailKey(address)));
}

export function createUnreached(store: ReminderStore, mail: Mail): Unreached {
  return {
    async list(actor) {
      requireRole(actor, 'librarian');
      const all = (await mail.undelivered())
        .filter(({ isDismissed }) => !isDismissed)
        .sort(
          (one, other) => Number(one.state === 'retrying') - Number(other.state === 'retrying'),
        );
      const shown = all.slice(0, MOST_SHOWN);
      const keys = shown.map(({ address }) => emailKey(address)).filter(Boolean);
      const people = await store.households(keys);
      const backlog = await mail.backlog();
      return {
        ...backlog,
        letters: shown.map((letter) => ({
          ...letter,
          people: people.filter(({ household }) => household === emailKey(letter.address)),
        })),
        more: all.length - shown.length,
        canRetry: backlog.dismissed > 0 || all.some(({ state }) => state !== 'expired'),
      };
    },

    async retry(actor) {
      requireRole(actor, 'librarian');
      return mail.retry();
    },

    async dismiss(actor, id) {
      requireRole(actor, 'librarian');
      return mail.dismiss(id);
    },
  };
}
