// Each issue of a magazine is a record. Libraries write its number or month in any of a few fields.
import { isIssn } from '../../base/text/product-code.js';
import { sortKey } from '../../base/text/sort-key.js';
import { bookFields, type BookDetails } from '../fields/book-fields.js';
import { advance } from './numbering.js';

const NUMBERED = ['seriesNumber', 'edition', 'subtitle'] as const;

export interface IssueGuess {
  field: (typeof NUMBERED)[number] | 'title' | 'year';
  from: string;
  to: string;
}

export function isIssue({ kind, code, isbn }: BookDetails): boolean {
  return kind === 'magazine' || (isIssn(code) && !isbn);
}

/** What tells it from the other issues. */
export function issueOf(book: BookDetails): string[] {
  return isIssue(book) ? NUMBERED.flatMap((field) => book[field] ?? []) : [];
}

export function areOtherIssues(a: BookDetails, b: BookDetails): boolean {
  if (!isIssue(a) && !isIssue(b)) return false;
  const differs = (field: IssueGuess['field']) =>
    sortKey(String(a[field] ?? '')) !== sortKey(String(b[field] ?? ''));
  return NUMBERED.some(differs) || differs('title') || (!!a.year && !!b.year && differs('year'));
}

/** The issue after `last`, without what was only that one's. */
export function nextIssue(last: BookDetails): { details: BookDetails; guesses: IssueGuess[] } {
  const details = {
    ...bookFields.pick(last),
    isbn: null,
    description: null,
    pages: null,
    extra: {},
  };
  const guesses: IssueGuess[] = [];
  let isNewYear = false;

  for (const field of [...NUMBERED, 'title'] as const) {
    const from = last[field] ?? '';
    // "Formula 1" is a name, and "Our 50 best walks" a theme, where another field has the number.
    const isSureOnly = guesses.length > 0 && field !== 'edition';
    const next = advance(from, { isSureOnly, language: last.language });
    if (!next) continue;
    details[field] = next.text;
    isNewYear ||= next.isNewYear;
    guesses.push({ field, from, to: next.text });
    if (field === 'title') details.filingTitle = null;
  }
  if (isNewYear && last.year !== null) {
    details.year = last.year + 1;
    guesses.push({ field: 'year', from: String(last.year), to: String(details.year) });
  }
  return { details, guesses };
}
