import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireRole, type Actor } from '../../../base/access.js';
import type { Instant } from '../../../base/clock.js';
import type { Message } from '../../../base/errors.js';
import { shipped } from '../../../base/shipped.js';
import { portableCover } from '../../../catalogue/covers/portable.js';
import type { BookDetails } from '../../../catalogue/fields/book-fields.js';
import type { Choices, ServiceName } from '../choices/schema.js';
import { checkedDetails, fillGaps } from './details.js';
import { download, ServiceFailure, type Bounds } from './download.js';
import { googleBooks } from './google-books.js';
import { openLibrary } from './open-library.js';
import type { RateLimiter } from './rate-limiter.js';
import type { Source } from './source.js';
import { sru } from './sru.js';

export interface Finding {
  details?: BookDetails;
  cover?: Buffer | undefined;
  /** What each service that did not help said. */
  reasons: Message[];
  /** When the first of the busy services can be asked again. */
  retryAt?: Instant;
}

/** Asks the chosen services in turn, until the book has its title, authors and cover. */
export type Find = (actor: Actor, isbn: string, timeouts: Timeouts) => Promise<Finding>;

export interface Timeouts {
  /** For each answer, and for each cover. */
  eachMs: number;
  /** Ends the whole look-up. */
  signal: AbortSignal;
  /** For a book that has one. */
  skipsCover?: boolean;
}

const SOURCES: Record<ServiceName, (choices: Choices) => Source> = {
  openLibrary,
  googleBooks,
  sru,
};
const MAX_ANSWER = 2 * 1024 * 1024;
const MAX_COVER = 5 * 1024 * 1024;
const COVER_AGAIN_AFTER_MS = 300;

export function createFind(needs: { choices: () => Promise<Choices>; limiter: RateLimiter }): Find {
  const { limiter } = needs;

  async function ask(service: ServiceName, isbn: string, timeouts: Timeouts): Promise<Finding> {
    const choices = await needs.choices();
    const source = SOURCES[service](choices);
    const because = (cause: string, status = 0): Message[] => [
      { key: `lookup.reasons.${cause}`, values: { service, status } },
    ];

    const freeAt = await limiter.take(service, source.gapMs);
    if (freeAt) return { reasons: because('busy'), retryAt: freeAt };

    const home = source.question(isbn);
    const get = (url: string | URL, more: Pick<Bounds, 'maxBytes' | 'hosts'>): Promise<Buffer> =>
      within(timeouts, (signal) =>
        download(url, { ...more, home, signal, userAgent: userAgent(choices.contact) }),
      );

    try {
      const getAnswer = () => get(home, { maxBytes: MAX_ANSWER });
      const answer = await getAnswer().catch(async (error: ServiceFailure) => {
        if (!error.isHiccup || (await limiter.take(service, source.gapMs))) throw error;
        return getAnswer();
      });
      const description = source.read(answer.toString().trim(), isbn);
      const details = description && checkedDetails(description, isbn);
      if (!details) return { reasons: because('unknown') };
      const { coverUrl } = description;
      if (!coverUrl || timeouts.skipsCover) return { details, reasons: [] };

      const getCover = () => get(coverUrl, { maxBytes: MAX_COVER, hosts: source.coverHosts });
      const cover = await getCover()
        .catch(async (error: ServiceFailure) => {
          if (!error.isHiccup && error.kind !== 'away') throw error;
          await sleep(COVER_AGAIN_AFTER_MS);
          return getCover();
        })
        .then(portableCover)
        .catch(() => undefined);
      return { details, cover, reasons: cover ? [] : because('noCover') };
    } catch (error) {
      const { kind, answer } =
        error instanceof ServiceFailure ? error : new ServiceFailure('garbled');
      const reasons = because(kind, answer?.status);
      if (kind !== 'busy') return { reasons };
      return { reasons, retryAt: await limiter.pause(service, answer?.retryAfter ?? null) };
    }
  }

  return async (actor, isbn, timeouts) => {
    requireRole(actor, 'librarian');
    const { order } = await needs.choices();
    const found: Finding = { reasons: order.length > 0 ? [] : [{ key: 'lookup.reasons.off' }] };

    for (const service of order) {
      const isWhole = (found.cover ?? timeouts.skipsCover) && found.details?.authors.length;
      if (timeouts.signal.aborted || isWhole) break;
      const { details, cover, reasons, retryAt } = await ask(service, isbn, timeouts);
      if (details) found.details = fillGaps(found.details ?? details, details);
      if (retryAt) found.retryAt = Math.min(retryAt, found.retryAt ?? retryAt);
      found.cover ??= cover;
      found.reasons.push(...reasons);
    }
    return found;
  };
}

/** With a timer of its own: inside `AbortSignal.any`, a timeout can be garbage-collected before it fires. */
async function within<T>(
  timeouts: Timeouts,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), timeouts.eachMs);
  try {
    return await work(AbortSignal.any([limit.signal, timeouts.signal]));
  } finally {
    clearTimeout(timer);
  }
}

let version: string | undefined;

/** Open Library asks for the program's name, and for someone to write to. */
function userAgent(contact: string | null): string {
  version ??= (JSON.parse(readFileSync(shipped('package.json'), 'utf8')) as { version: string })
    .version;
  return contact ? `Dustjacket/${version} (${contact})` : `Dustjacket/${version}`;
}
