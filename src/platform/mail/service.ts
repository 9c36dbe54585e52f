import type { Settings } from '../../base/settings.js';
import type { Jobs } from '../jobs/job.js';
import type { Preferences } from '../preferences/service.js';
import { deliver, type Letter } from './smtp.js';

// With waits that double from a minute, the last is about eight hours after the first.
const ATTEMPTS = 10;

/** The outbox is the job queue: mail leaves after the commit, and its text is then erased. */
export interface Mail {
  /** Whether SMTP_URL is set. */
  isAvailable: boolean;
  /** Queues it in the current transaction. With no mail server, it does nothing. */
  send(letter: Letter): Promise<void>;
  /**
   * For mail that holds a secret. Only the payload is queued, and `write` runs as the mail leaves,
   * so its text never reaches the database or a backup. It may decide to write nothing.
   */
  defineLetter<Payload>(
    name: string,
    write: (payload: Payload) => Promise<Letter | undefined>,
  ): (payload: Payload) => Promise<void>;
}

interface Needs {
  settings: Pick<Settings, 'SMTP_URL' | 'MAIL_FROM' | 'BASE_URL'>;
  jobs: Jobs;
  preferences: Preferences;
}

export function createMail({ settings, jobs, preferences }: Needs): Mail {
  const { SMTP_URL } = settings;

  function defineLetter<Payload>(
    name: string,
    write: (payload: Payload) => Promise<Letter | undefined>,
  ): (payload: Payload) => Promise<void> {
    if (!SMTP_URL) return async () => {};
    const address = settings.MAIL_FROM ?? defaultSender(new URL(SMTP_URL), settings.BASE_URL);

    const post = async (payload: Payload): Promise<void> => {
      const letter = await write(payload);
      if (letter)
        await deliver(SMTP_URL, { name: (await preferences.get()).name, address }, letter);
    };
    const job = jobs.define(name, post, { attempts: ATTEMPTS });
    return async (payload) => void (await job.enqueue(payload));
  }

  return {
    isAvailable: SMTP_URL !== undefined,
    send: defineLetter('mail', async (letter: Letter) => letter),
    defineLetter,
  };
}

/** Most providers accept mail only from the address that signed in. */
function defaultSender(server: URL, baseUrl: URL | undefined): string {
  const user = server.username.replace('%40', '@').replace(/%2B/gi, '+');
  if (user.includes('@')) return user;
  const host = baseUrl?.hostname ?? '';
  return `library@${/[a-z]$/.test(host) ? host : 'localhost'}`;
}
