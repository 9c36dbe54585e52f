import type { Actor } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Conflict, Invalid, Refusal } from '../../base/errors.js';
import type { Transactions } from '../../platform/db/database.js';
import { createCandidates, type Seen } from '../matching/candidates.js';
import { createIdSet } from '../matching/id-set.js';
import { withKeys } from '../matching/keys.js';
import { loadCandidates } from '../matching/load-candidates.js';
import { plan, type Step } from '../matching/plan.js';
import type { BookFile, Entry } from '../reading/entry.js';
import { apply, type ApplyNeeds } from './apply.js';
import { type Batch, batchesOf } from './batches.js';
import { type Changes, emptySummary, type Problem, type Summary, tally } from './import.js';
import type { ImportStore } from './store.js';

export interface RunNeeds extends ApplyNeeds {
  db: Transactions;
  clock: Clock;
  store: ImportStore;
}

export interface Watcher {
  /** Hears of each batch once it is committed. */
  onBatch?: (summary: Summary, problems: Problem[]) => void;
  signal?: AbortSignal;
}

export function requireTitleColumn({ sheet }: BookFile): void {
  if (!sheet || sheet.columns.some(({ target }) => target === 'title')) return;
  const columns = sheet.columns
    .map(({ name }) => name)
    .join(', ')
    .slice(0, 500);
  throw new Invalid('exchange.noTitleColumn', { columns });
}

export function firstSummary({ format, notes, sheet }: BookFile): Summary {
  const header = sheet?.headerLine ? sheet.header : [];
  return { ...emptySummary(format), notes, header, worksheets: sheet?.worksheets };
}

/** Brings a file in, a short transaction at a time. With no `id` it only counts what it would do. */
export async function runImport(
  needs: RunNeeds,
  actor: Actor,
  job: { id: number | null; file: BookFile; summary: Summary },
  { onBatch, signal }: Watcher,
): Promise<Summary> {
  const { db, clock, store, matches } = needs;
  const { id, file } = job;
  const seen: Seen = { books: createIdSet(), copies: createIdSet() };
  const lastBookId = await matches.lastBookId();
  // A dry run stores nothing, so it has to keep all that it has planned.
  const dryShelf = id === null ? createCandidates(seen) : undefined;
  let { summary } = job;

  async function work({ entries, progress }: Batch) {
    const records = entries.filter((entry) => entry.ok).map(withKeys);
    return db.transaction(
      async () => {
        if (id !== null) await takeTurn(id);
        const candidates = dryShelf ?? createCandidates(seen);
        await loadCandidates(needs, candidates, records, lastBookId);
        const steps = records.map((record) => plan(record, candidates));
        const applied = id === null ? undefined : await apply(needs, actor, steps);

        const problems = [...problemsOf(entries, steps), ...(applied?.problems ?? [])];
        problems.sort((a, b) => a.line - b.line);
        const next = { ...tally(summary, outcomesOf(entries, steps)), progress };
        next.warnings += problems.filter((problem) => !problem.cells).length;
        if (id !== null && applied) {
          await store.addChanges(id, applied.changes);
          await store.addProblems(id, problems);
          await store.update(id, { summary: next }, clock.now());
        }
        return { next, problems, steps, changes: applied?.changes };
      },
      { readOnly: id === null },
    );
  }

  async function takeTurn(id: number): Promise<void> {
    await matches.takeTurn();
    // It seemed dead for so long that someone undid it.
    if ((await store.lock(id))?.state !== 'running') throw new Conflict('exchange.notRunning');
  }

  try {
    for await (const batch of batchesOf(file)) {
      signal?.throwIfAborted();
      const { next, problems, steps, changes } = await work(batch);
      if (changes) noteMet(seen, steps, changes);
      summary = next;
      onBatch?.(summary, problems);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...summary, error: { key: error.key, values: error.values } };
  }
  const notes =
    summary.read > 0 ? summary.notes : [...summary.notes, { key: 'exchange.note.noBooks' }];
  return { ...summary, notes, progress: 1 };
}

function noteMet(seen: Seen, steps: Step[], changes: Changes): void {
  for (const id of changes.books) seen.books.add(id);
  for (const id of changes.copies) seen.copies.add(id);
  for (const { stored, unclaimed } of new Set(steps.map((step) => step.book))) {
    if (!stored) continue;
    seen.books.add(stored.id);
    const free = new Set(unclaimed);
    for (const copy of stored.copies) if (!free.has(copy)) seen.copies.add(copy.id);
  }
}

function outcomesOf(entries: Entry[], steps: Step[]) {
  let next = 0;
  return entries.map(({ ok, line }) => ({
    line,
    outcome: (ok && steps[next++]?.outcome) || ('failed' as const),
  }));
}

function problemsOf(entries: Entry[], steps: Step[]): Problem[] {
  const refusals = entries.flatMap((entry) =>
    entry.ok ? [] : { line: entry.line, message: entry.problem, cells: entry.cells },
  );
  const warnings = steps.flatMap(({ record, warnings }) =>
    [...record.warnings, ...warnings].map((message) => ({ line: record.line, message })),
  );
  return [...refusals, ...warnings];
}
