import type { Clause } from './query.js';
import type { TermStore } from './term-store.js';

/** What the index has for a term in one segment, as in `TermRow`. */
export interface Postings {
  text: string;
  parts: number;
}

/** The answer may hold more than the clause asks for: other fields, longer words, more segments. */
export type TermReader = (clause: Clause, segments: number[]) => Promise<Map<number, Postings>>;

/** Ranking asks for the same words several times, ever more narrowly. This reads them once. */
export function createTermReader(terms: TermStore, anyField: string): TermReader {
  const known = new Map<string, Map<number, Postings>>();

  return async (clause, segments) => {
    const key = `${clause.term} ${clause.fields} ${clause.isWhole}`;
    const widest = known.get(`${clause.term} ${anyField} false`);
    const found = known.get(key) ?? new Map<number, Postings>();
    known.set(key, found);

    const unread = [];
    for (const segment of segments) {
      const read = found.get(segment) ?? widest?.get(segment);
      found.set(segment, read ?? { text: '', parts: 0 });
      if (!read) unread.push(segment);
    }
    for (const row of unread.length > 0 ? await terms.rows(clause, unread) : []) {
      const postings = found.get(row.segment) as Postings;
      postings.text += postings.text ? ` ${row.text}` : row.text;
      postings.parts += Number(row.parts);
    }
    return found;
  };
}
