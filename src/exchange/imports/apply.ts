import type { Actor } from '../../base/access.js';
import type { Books } from '../../catalogue/books/service.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { TakeLoans } from '../../lending/loans/import.js';
import type { Candidate } from '../matching/candidates.js';
import type { Trace } from '../matching/keys.js';
import { detailsOf } from '../matching/merge.js';
import type { Step } from '../matching/plan.js';
import type { MatchStore } from '../matching/store.js';
import type { Changes, Problem } from './import.js';

export interface ApplyNeeds {
  books: Books;
  copies: Copies;
  matches: MatchStore;
  takeLoans: TakeLoans;
}

/** Stores what the steps have planned, in the current transaction. */
export async function apply(
  { books, copies, matches, takeLoans }: ApplyNeeds,
  actor: Actor,
  steps: Step[],
): Promise<{ changes: Changes; problems: Problem[] }> {
  const touched = [...new Set(steps.map((step) => step.book))];
  const fresh = touched.filter((book) => !book.stored);
  const added =
    fresh.length === 0
      ? []
      : await books.addMany(
          actor,
          fresh.map(({ details }) => ({ copies: [], ...details })),
        );
  const newIds = new Map(fresh.map((book, i) => [book, added[i]?.id]));
  const idOf = (book: Candidate) => book.stored?.id ?? newIds.get(book) ?? 0;

  const wanted = touched.flatMap((book) =>
    book.newCopies.map(({ copy: { barcode, place, state, loan }, line }) => {
      return { bookId: idOf(book), barcode, place, state, loan, line };
    }),
  );
  const made = await copies.addMany(actor, wanted, added);
  const revised = await revise(books, actor, touched);

  const revisions = steps.filter((step) => step.isRevision);
  await matches.removeTraces(
    revisions.map(({ record, book }) => ({ key: record.sourceKey ?? 0, bookId: idOf(book) })),
  );
  const tracesOf = ({ record: { nameKey, sourceKey, fingerprint }, book }: Step): Trace[] =>
    (sourceKey === null ? [nameKey] : [nameKey, sourceKey]).map((key) => ({
      key,
      bookId: idOf(book),
      fingerprint,
    }));
  const unknown = steps.filter((step) => !step.isKnown);
  await matches.addTraces(unknown.flatMap(tracesOf));

  const loans = wanted.flatMap(({ loan, line }, i) =>
    loan ? { ...loan, line, copy: made[i] as Copy } : [],
  );
  const reports = loans.length > 0 ? await takeLoans(actor, loans) : [];

  return {
    changes: {
      books: added.map(({ id }) => id),
      copies: made.map(({ id }) => id),
      revised,
      traces: unknown.filter((step) => step.book.stored).flatMap(tracesOf),
    },
    problems: loans.flatMap(({ line }, i) => (reports[i] ? { line, message: reports[i] } : [])),
  };
}

async function revise(
  books: Books,
  actor: Actor,
  touched: Candidate[],
): Promise<Changes['revised']> {
  const changed = touched.filter(({ stored, details }) => stored && details !== stored);
  if (changed.length === 0) return [];
  const byId = new Map(changed.map((book) => [book.stored?.id ?? 0, book]));
  const revised: Changes['revised'] = [];
  await books.updateMany(actor, [...byId.keys()], (book) => {
    const planned = byId.get(book.id);
    // Someone saved it in the moment since it was read, and they know better.
    if (planned?.stored?.version !== book.version) return {};
    revised.push({ id: book.id, version: book.version + 1, before: detailsOf(book) });
    return planned.details;
  });
  return revised;
}
