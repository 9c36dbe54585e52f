// The forward index: a book's entry holds its terms, with a line for each value. It tells which
// postings to remove when the book changes, and is quicker than those for checking a few books.

import type { FieldTerms } from './field-terms.js';
import { IN_SEVERAL_FIELDS, standsAlone, weigh } from './fields.js';
import type { Clause, SearchQuery } from './query.js';

export function writeEntry(analyzed: FieldTerms[]): string {
  return analyzed.map((value) => value.text).join('\n');
}

export function termsOf(entry: string): string[] {
  return entry.split('\n').flatMap((line) => line.slice(3).match(/[^ \t]+/g) ?? []);
}

/** The words of each value in these fields, without their other spellings. */
export function wordsIn(entry: string, fields: string): string[] {
  const lines = entry.split('\n').filter((line) => fields.includes(line.charAt(0)));
  return lines.map((line) => line.slice(3).replace(/\t.*/, '').trim());
}

/** Each value of the entry that filters match, as its facet's letter followed by its key. */
export function facetValuesOf(entry: string): string[] {
  const values = [];
  for (let at = entry.indexOf(' ='); at >= 0; at = entry.indexOf(' =', at + 1)) {
    const field = entry.charAt(at - 2);
    if (field < 'A' || field > 'Z') continue;
    values.push(field + entry.slice(at + 1, entry.indexOf(' ', at + 1)));
  }
  return values;
}

/** The worth of a clause's best match in an entry, or 0. The postings give the same number. */
function weighIn(entry: string, { term, fields, isWhole }: Clause): number {
  const sought = ` ${term}`;
  let best = 0;
  let bonus = 0;
  let firstField;
  for (let at = entry.indexOf(sought); at >= 0; at = entry.indexOf(sought, at + 1)) {
    const start = entry.lastIndexOf('\n', at) + 1;
    const field = entry.charAt(start);
    const isWholeWord = entry[at + sought.length] === ' ';
    if (!fields.includes(field) || (isWhole && !isWholeWord)) continue;
    best = Math.max(best, weigh(field, parseInt(entry.charAt(start + 1), 16), isWholeWord));
    if (standsAlone(field) && field !== (firstField ??= field)) bonus = IN_SEVERAL_FIELDS;
  }
  return best + bonus;
}

/** The sum of the clauses' weights, or null unless every clause and phrase matches. */
export function scoreEntry(
  entry: string,
  query: Pick<SearchQuery, 'clauses' | 'phrases'>,
): number | null {
  let score = 0;
  for (const clause of query.clauses) {
    const weight = weighIn(entry, clause);
    if (weight === 0) return null;
    score += weight;
  }
  return query.phrases.every((phrase) => weighIn(entry, phrase) > 0) ? score : null;
}
