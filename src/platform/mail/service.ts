import { DAY, type Clock } from '../../base/clock.js';
import type { Settings } from '../../base/settings.js';
import type { Database } from '../db/database.js';
import type { Log } from '../db/log.js';
import type { Jobs } from '../jobs/job.js';
import type { Preferences } from '../preferences/service.js';
import type { Letter, LetterKind } from './letter.js';
import { createOutbox } from './outbox.js';
import { defaultSender, deliver } from './smtp.js';
import {
  createOutboxStore,
  type MailBacklog,
  type MailTrouble,
  type Undelivered,
} from './store.js';

export type { MailBacklog, MailTrouble, Undelivered };

/** Mail leaves after the commit, and stays in the outbox until the server has taken it. */
export interface Mail {
  /** Whether SMTP_URL is set. Without it, nothing is queued and nothing has failed. */
  isAvailable: boolean;
  /** Gives a function that queues such a letter in the current transaction. */
  defineLetter<Payload>(
    name: string,
    kind: LetterKind<Payload>,
  ): (payload: Payload) => Promise<void>;
  /** Queues a finished letter. Nothing can check that it is still true, so it lasts for a day. */
  send(letter: Letter): Promise<void>;
  /** What has failed, and has not left since. */
  undelivered(): Promise<Undelivered[]>;
  /** Counts the letters that are tried again at once, dismissed ones too. */
  retry(): Promise<number>;
  /** It stops counting as trouble, but is tried as before. False if it is gone. */
  dismiss(id: number): Promise<boolean>;
  /** Looks at what has failed without waiting for the hour, as after a change of address. */
  review(): Promise<void>;
  /** Leaves out what staff have dismissed. */
  trouble(): Promise<MailTrouble>;
  backlog(): Promise<MailBacklog>;
}

interface Needs {
  settings: Pick<Settings, 'SMTP_URL' | 'MAIL_FROM' | 'BASE_URL'>;
  db: Database;
  clock: Clock;
  log?: Log;
  jobs: Jobs;
  preferences: Preferences;
}

const NEVER = Number.MAX_SAFE_INTEGER;

const NO_MAIL: Mail = {
  isAvailable: false,
  defineLetter: () => async () => {},
  send: async () => {},
  undelivered: async () => [],
  retry: async () => 0,
  dismiss: async () => false,
  review: async () => {},
  trouble: async () => ({ waiting: 0, failed: 0, since: undefined, reply: undefined }),
  backlog: async () => ({ untried: 0, dismissed: 0 }),
};

export function createMail({ settings, db, clock, log, jobs, preferences }: Needs): Mail {
  const { SMTP_URL } = settings;
  if (!SMTP_URL) return NO_MAIL;

  const address = settings.MAIL_FROM ?? defaultSender(new URL(SMTP_URL), settings.BASE_URL);
  const sender = async () => ({ name: (await preferences.get()).name, address });
  const store = createOutboxStore(db);
  const kinds = new Map<string, LetterKind<unknown>>();
  const outbox = createOutbox({
    db,
    clock,
    jobs,
    log,
    store,
    kinds,
    deliver: async (letter) => deliver(SMTP_URL, await sender(), letter),
  });

  const defineLetter: Mail['defineLetter'] = (name, kind) => {
    const queue = (payload: unknown): Promise<void> =>
      db.transaction(async () => {
        const now = clock.now();
        const times = {
          queued_at: now,
          due_at: now,
          expires_at: kind.lifeMs ? now + kind.lifeMs : NEVER,
        };
        await store.add({ kind: name, payload: JSON.stringify(payload), ...times });
        await outbox.send();
      });
    kinds.set(name, kind);
    // 0.1.0 counted up to ten attempts on such a job.
    if (kind.wasJob) jobs.define(name, queue, { attempts: 15 });
    return queue;
  };

  return {
    isAvailable: true,
    defineLetter,
    undelivered: () => store.undelivered(clock.now()),
    dismiss: (id) => store.dismiss(id),
    trouble: () => store.trouble(clock.now()),
    backlog: () => store.backlog(clock.now()),

    send: defineLetter<Letter>('mail', {
      draft: async ({ to, ...words }) => ({ to, write: async () => words }),
      lifeMs: DAY,
      wasJob: true,
    }),

    retry: () =>
      db.transaction(async () => {
        const count = await store.retry(clock.now());
        await outbox.send();
        return count;
      }),

    async review() {
      if (await store.hasFailed()) await outbox.review();
    },
  };
}
