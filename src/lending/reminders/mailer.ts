import { DAY, type Clock } from '../../base/clock.js';
import { paths } from '../../base/paths/index.js';
import type { Site } from '../../base/site.js';
import type { Database } from '../../platform/db/database.js';
import type { Mail } from '../../platform/mail/service.js';
import type { Preferences } from '../../platform/preferences/service.js';
import { writeLetter } from './letter.js';
import { groupBy, type Reminder } from './reminder.js';
import type { ReminderStore } from './store.js';

/** How long a sent reminder is remembered. Its occasion can recur, as when a return is undone. */
const REMEMBERED_FOR = 30 * DAY;

export type Occasion = Reminder & { occasion: string };

export interface ReminderMailer {
  /** Each household's reminders that have not been mailed. */
  unsent(current: Occasion[]): Promise<Occasion[][]>;
  /** Mails those, and counts the messages. */
  send(current: Occasion[]): Promise<number>;
}

export interface MailerNeeds {
  db: Database;
  clock: Clock;
  mail: Mail;
  preferences: Preferences;
  site: Site;
}

export function createReminderMailer(store: ReminderStore, needs: MailerNeeds): ReminderMailer {
  const { db, clock, mail, preferences, site } = needs;

  async function unsent(current: Occasion[]): Promise<Occasion[][]> {
    const sent = await store.sent();
    const news = current.filter(
      ({ recipient, occasion }) => recipient.email && !sent.has(occasion),
    );
    return groupBy(news, ({ recipient }) => recipient.household);
  }

  /** The claims and the message are committed together, so neither exists without the other. */
  function sendTo(household: Occasion[], libraryName: string): Promise<boolean> {
    return db.transaction(async () => {
      const claimed: Occasion[] = [];
      for (const reminder of household) {
        const { kind, id, occasion } = reminder;
        if (!(await store.claim(occasion, clock.now()))) continue;
        if (kind === 'ready' || kind === 'holdNews') await store.supersede(id, occasion);
        claimed.push(reminder);
      }
      const to = claimed[0]?.recipient.email;
      if (!to) return false;

      const language = claimed.map(({ recipient }) => recipient.language).find(Boolean);
      const wording = await preferences.wording(language);
      const setting = { ...wording, library: libraryName, url: site.absoluteUrl(paths.ownLoans()) };
      await mail.send({ to, ...writeLetter(claimed, setting) });
      return true;
    });
  }

  async function forgetPassed(current: Occasion[]): Promise<void> {
    const standing = new Set(current.map(({ occasion }) => occasion));
    for (const [occasion, sentAt] of await store.sent()) {
      const isOld = sentAt < clock.now() - REMEMBERED_FOR;
      if (isOld && !standing.has(occasion)) await store.forget(occasion);
    }
  }

  return {
    unsent,

    async send(current) {
      const { name } = await preferences.get();
      let count = 0;
      for (const household of await unsent(current)) {
        if (await sendTo(household, name)) count += 1;
      }
      await forgetPassed(current);
      return count;
    },
  };
}
