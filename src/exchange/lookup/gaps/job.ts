import type { Actor } from '../../../base/access.js';
import { MINUTE, SECOND, type Clock, type Instant } from '../../../base/clock.js';
import { Refusal, type Message } from '../../../base/errors.js';
import type { Book } from '../../../catalogue/books/book.js';
import type { BookChanges, Books } from '../../../catalogue/books/service.js';
import type { Covers } from '../../../catalogue/covers/service.js';
import type { BookDetails } from '../../../catalogue/fields/book-fields.js';
import type { Database } from '../../../platform/db/database.js';
import type { Job, JobContext, Jobs } from '../../../platform/jobs/job.js';
import { createVersionStore } from '../../imports/version-store.js';
import { haveLikeTitles } from '../../matching/similarity.js';
import type { Find, Finding } from '../sources/service.js';
import { createGapStore, type GapLookup } from './store.js';

export interface GapNeeds {
  db: Database;
  clock: Clock;
  jobs: Jobs;
  books: Books;
  covers: Covers;
  find: Find;
}

const FILLED = [
  'authors',
  'publisher',
  'year',
  'language',
  'pages',
  'tags',
  'description',
] as const;
const EACH_MS = 15 * SECOND;
const LEASE_MS = 3 * MINUTE;
const MOST_TRIES = 3;
const AGAIN_AFTER = 10 * MINUTE;
/** After so many, it is the line or the service that is down, and not those books. */
const FAILURES_IN_A_ROW = 5;

const isEmpty = (value: unknown): boolean => [value ?? []].flat().length === 0;
const isFinal = ({ key }: Message): boolean => key === 'lookup.reasons.unknown';

function gapsOf(book: Book, found: BookDetails): BookChanges {
  const gaps = FILLED.filter((name) => isEmpty(book[name]) && !isEmpty(found[name]));
  const names = gaps.includes('authors') ? [...gaps, 'credits' as const] : gaps;
  return Object.fromEntries(names.map((name) => [name, found[name]]));
}

/** Works through the queue. All its state is there, so it carries on after a stop or a crash. */
export function defineGapJob({ db, clock, jobs, books, covers, find }: GapNeeds): Job<Actor> {
  const store = createGapStore(db);
  const versions = createVersionStore(db);
  const job = jobs.define('fill-gaps', run);

  async function run(actor: Actor, { signal }: JobContext): Promise<void> {
    let resumeAt: Instant | undefined;
    for (let failures = 0, next; !resumeAt && (next = await store.next());) {
      signal.throwIfAborted();
      const leased = { ...next, dueAt: clock.now() + LEASE_MS };
      if (next.dueAt > clock.now()) resumeAt = next.dueAt;
      else if (await store.update(next, leased)) {
        const { hasFailed, busyUntil } = await lookUp(actor, leased, signal);
        failures = hasFailed ? failures + 1 : 0;
        resumeAt = failures < FAILURES_IN_A_ROW ? busyUntil : clock.now() + AGAIN_AFTER;
      }
    }
    if (resumeAt) await job.enqueue(actor, { at: resumeAt });
  }

  async function lookUp(actor: Actor, leased: GapLookup, signal: AbortSignal) {
    const [book] = await books.getMany([leased.bookId]);
    const skipsCover = Boolean(book?.cover);
    const found: Finding = book?.isbn
      ? await find(actor, book.isbn, { eachMs: EACH_MS, signal, skipsCover })
      : { reasons: [] };
    const { details, retryAt } = found;
    if (signal.aborted || (retryAt && !details)) {
      // A service that asks for a pause costs the book no try.
      await store.update(leased, {
        ...leased,
        dueAt: 0,
        reasons: signal.aborted ? [] : found.reasons,
      });
      return { hasFailed: false, busyUntil: retryAt };
    }

    const settle = (state: GapLookup['state'], reasons: Message[]) =>
      store.update(leased, {
        state,
        reasons,
        tries: leased.tries + 1,
        dueAt: clock.now() + AGAIN_AFTER,
      });
    if (book && details && !isSameBook(book, details)) {
      await settle('missed', [{ key: 'lookup.gaps.otherTitle', values: { title: details.title } }]);
      return { hasFailed: false };
    }

    const isWhole = details && (skipsCover || found.cover);
    const trouble = isWhole ? [] : found.reasons.filter((reason) => !isFinal(reason));
    try {
      const hasChanged = book && details && (await fill(actor, book, details, found.cover));
      if (trouble.length > 0)
        await settle(leased.tries + 1 < MOST_TRIES ? 'waiting' : 'missed', trouble);
      else if (details) await settle(hasChanged ? 'filled' : 'unchanged', []);
      else await settle('missed', found.reasons);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await settle('missed', [{ key: error.key, values: error.values }]);
    }
    return { hasFailed: !details && trouble.length > 0 };
  }

  /** Goes by the book as it is when saved, since someone may have edited it during the look-up. */
  async function fill(
    actor: Actor,
    book: Book,
    found: BookDetails,
    picture?: Buffer,
  ): Promise<boolean> {
    if (!picture && isEmpty(Object.keys(gapsOf(book, found)))) return false;
    await covers.saveWith(picture && { bytes: picture }, ({ cover = null }) =>
      db.transaction(async () => {
        const saved = await books.updateMany(actor, [book.id], (now) =>
          now.isbn === book.isbn ? { ...gapsOf(now, found), cover: now.cover ?? cover } : {},
        );
        // So that the book's import can still be undone.
        await versions.note(saved.map(({ id, version }) => ({ id, version, sameAs: version - 1 })));
      }),
    );
    return true;
  }

  return job;
}

/** A list's ISBN may be mistyped, or copied from the row above. */
function isSameBook(book: Book, found: BookDetails): boolean {
  const bare = (one: BookDetails): BookDetails => ({ ...one, subtitle: null, seriesNumber: null });
  return haveLikeTitles(bare(book), bare(found)) || haveLikeTitles(book, found);
}
