import { HOUR, MINUTE, type Clock } from '../../base/clock.js';
import { Refusal } from '../../base/errors.js';
import { loggable } from '../db/errors.js';
import type { Log } from '../db/log.js';
import type { JobHandler, JobOptions } from './job.js';
import type { JobChange, JobRow, JobStore } from './store.js';

export const LEASE_MS = MINUTE;
export const LONGEST_BACKOFF_MS = 6 * HOUR;

export interface Definition extends JobOptions {
  handler: JobHandler<never, unknown, never>;
}

export const toJson = (value: unknown): string | null => JSON.stringify(value) ?? null;
export const fromJson = <T>(text: string | null): T => (text ? JSON.parse(text) : undefined) as T;

/** Runs a claimed job once, keeps its lease meanwhile, and stores what came of it. */
export async function attemptJob(
  job: JobRow,
  { handler, attempts = 5, backoffMs = MINUTE }: Definition,
  stopper: AbortController,
  { store, clock, log }: { store: JobStore; clock: Clock; log?: Log },
): Promise<void> {
  const details = { job: job.name, id: job.id, attempt: job.attempts };
  const over = () => ({ payload: null, due_at: null, finished_at: clock.now() });

  async function renewLease(change?: JobChange): Promise<void> {
    if (await store.changeHeld(job, { ...change, due_at: clock.now() + LEASE_MS })) return;
    stopper.abort(new Error('Another process has taken this job over.'));
    stopper.signal.throwIfAborted();
  }

  async function run(): Promise<JobChange> {
    if (job.attempts > attempts) throw new Error('The process ended while this job ran.');
    const result = await handler(fromJson<never>(job.payload), {
      id: job.id,
      attempt: job.attempts,
      progress: fromJson<never>(job.progress),
      report: (progress) => renewLease({ progress: toJson(progress) }),
      signal: stopper.signal,
    });
    return { state: 'done', result: toJson(result), error: null, ...over() };
  }

  function afterFailure(err: unknown): JobChange {
    if (stopper.signal.aborted) {
      return { state: 'queued', attempts: job.attempts - 1, due_at: clock.now() };
    }
    const error = err instanceof Error ? err.message : String(err);
    if (err instanceof Refusal || job.attempts >= attempts) {
      log?.error({ ...details, ...loggable(err) }, 'A job failed for good');
      return { state: 'failed', error, ...over() };
    }
    log?.warn({ ...details, ...loggable(err) }, 'A job failed, and will be tried again');
    const wait = Math.min(backoffMs * 2 ** (job.attempts - 1), LONGEST_BACKOFF_MS);
    return { state: 'queued', error, due_at: clock.now() + wait };
  }

  // A renewal that fails while the database is away is made up for by the next.
  const heartbeat = setInterval(() => void renewLease().catch(() => {}), LEASE_MS / 6).unref();
  const outcome = await run().catch(afterFailure);
  clearInterval(heartbeat);
  await store.changeHeld(job, { ...outcome, holder: null });
}
