import { take } from '../../base/batches.js';
import { PLAIN_KIND } from '../../base/kinds.js';
import type { CatalogueStore } from './catalogue-store.js';
import { facetValuesOf, scoreEntry } from './entry.js';
import { commonestFirst } from './facets.js';
import { wordTerms } from './field-terms.js';
import { FACET, FIELD } from './fields.js';
import { segmentOf } from './postings.js';
import type { SearchQuery } from './query.js';
import { rank } from './ranking.js';
import { type Scanner, WINDOW } from './scanner.js';
import type { TermStore } from './term-store.js';
import type { ValueStore } from './value-store.js';

export interface Suggestion {
  kind: 'title' | 'author' | 'series' | 'tag';
  text: string;
  bookId?: number;
  /** Of a title that is no plain book. */
  recordKind?: string;
}

interface Sources {
  scanner: Scanner;
  books: CatalogueStore;
  terms: TermStore;
  values: ValueStore;
}

const TITLES = 5;
const NAMES = { author: 3, series: 2, tag: 2 };
/** Names are drawn from this many books that have one that fits. */
const SAMPLE = 100;
const LEAST_SEGMENTS = 7;

export async function suggest(
  sources: Sources,
  text: string,
  query: SearchQuery,
): Promise<Suggestion[]> {
  const last = await lastSegmentForNames(sources.scanner, query);
  return [
    ...(await titles(sources, text, query)),
    ...(await names(sources, 'author', query, last)),
    ...(await names(sources, 'series', query, last)),
    ...(await names(sources, 'tag', query, last)),
  ];
}

/** A text that is in many titles and no name would otherwise be sought through the whole index. */
async function lastSegmentForNames(scanner: Scanner, query: SearchQuery): Promise<number> {
  const least = scanner.segments[LEAST_SEGMENTS - 1];
  const lastInWindow = least && (await take(scanner.scan(query), WINDOW))[WINDOW - 1];
  return lastInWindow ? Math.max(least.segment, segmentOf(lastInWindow.id)) : Infinity;
}

async function titles(sources: Sources, text: string, query: SearchQuery): Promise<Suggestion[]> {
  const { scanner, books } = sources;
  const ranked = await rank(scanner, books, { text, query, count: TITLES });
  const ids = ranked.ids.slice(0, TITLES);
  const found = await books.summaries(ids);
  found.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  return found.map((book) => ({
    kind: 'title',
    text: book.title,
    bookId: book.id,
    ...(book.kind !== PLAIN_KIND && { recordKind: book.kind }),
  }));
}

async function names(
  { scanner, terms, values }: Sources,
  kind: keyof typeof NAMES,
  query: SearchQuery,
  lastSegment: number,
): Promise<Suggestion[]> {
  const fields = FIELD[kind];
  if (query.within || !query.clauses.every((clause) => clause.fields.includes(fields))) return [];
  const inField = { ...query, clauses: query.clauses.map((clause) => ({ ...clause, fields })) };
  const sample = await take(scanner.scanTerms(inField, lastSegment), SAMPLE);
  if (sample.length === 0) return [];

  const entries = await terms.entries(sample.map((match) => match.id));
  const ofKind = [...entries.values()]
    .flatMap(facetValuesOf)
    .filter((value) => value.startsWith(FACET[kind]));
  const keys = new Set(ofKind.map((value) => value.slice(1)));
  const rows = await values.withKeys([FACET[kind]], [...keys]);
  return rows
    .filter((row) => scoreEntry(wordTerms(fields, row.value).text, inField) !== null)
    .sort(commonestFirst)
    .slice(0, NAMES[kind])
    .map((row) => ({ kind, text: row.value }));
}
