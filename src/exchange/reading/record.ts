import type { Message } from '../../base/errors.js';
import { cleanLine, cleanText, firstCharacters } from '../../base/text/clean.js';
import { BOOK_LIMITS, type BookDetails } from '../../catalogue/books/book.js';
import { withoutRepeats } from '../../catalogue/books/schema.js';
import { readCopies } from './copies.js';
import { type DayOrder, readYear } from './dates.js';
import { addExtra, type Draft } from './draft.js';
import type { Entry } from './entry.js';
import { readIsbnCell } from './isbn-cell.js';
import {
  copiesInTitle,
  isPlaceholder,
  readCount,
  readFirstLanguage,
  seriesInTitle,
  warning,
} from './values.js';

const TOTAL = /^(?:(?:grand |sub)?totals?|summe|gesamt|totaal|totale|合计|总计|合計):?$/i;

/** Where a draft was found. */
export interface Origin {
  line: number;
  cells: string[];
  warnings?: Message[];
}

export interface RecordOptions {
  keepExtra?: boolean;
  dayOrder?: DayOrder;
}

/** Every format ends here. Only the title can refuse a book; another bad value is left out. */
export function toEntry(draft: Draft, origin: Origin, options: RecordOptions = {}): Entry {
  const { line, cells } = origin;
  const warnings = [...(origin.warnings ?? [])];
  draft.title = cleanLine(draft.title ?? '');
  const problem = problemOf(draft.title, draft);
  if (problem) return { ok: false, line, cells, problem };

  if (draft.scope !== 'dustjacket') takeTitleApart(draft, warnings);
  const details = readDetails(draft, warnings);
  if (options.keepExtra !== false) details.extra = readExtra(draft, warnings);
  const copies = readCopies(draft, warnings, options.dayOrder);
  const sourceId = draft.sourceId ? { scope: draft.scope, id: draft.sourceId } : null;
  return { ok: true, line, sourceId, details, copies, warnings };
}

function problemOf(title: string, draft: Draft): Message | undefined {
  if (title === '') return { key: 'exchange.refused.noTitle' };
  if (firstCharacters(title, BOOK_LIMITS.title) !== title) {
    return { key: 'exchange.refused.longTitle', values: { limit: BOOK_LIMITS.title } };
  }
  const isBare = draft.authors.length === 0 && draft.scope !== 'dustjacket';
  return isBare && TOTAL.test(title) ? { key: 'exchange.refused.total' } : undefined;
}

function takeTitleApart(draft: Draft, warnings: Message[]): void {
  const counted = draft.copies ? undefined : copiesInTitle(draft.title ?? '');
  if (counted) {
    warnings.push(warning('copiesInTitle', draft.title, { count: Number(counted.copies) }));
    Object.assign(draft, counted);
  }
  const parts = draft.series ? undefined : seriesInTitle(draft.title ?? '');
  if (parts) {
    const { otherSeries, ...fields } = parts;
    addExtra(draft, 'Other series', otherSeries);
    Object.assign(draft, fields);
  }
  draft.seriesNumber = draft.seriesNumber?.replace(/^#?(\d+)(?:[.,]0+)?$/, '$1');
}

function readDetails(draft: Draft, warnings: Message[]): BookDetails {
  const line = (text: string | undefined, limit: number = BOOK_LIMITS.name) =>
    text ? within(limit, cleanLine(text), warnings) || null : null;
  const list = (texts: string[]) => {
    const all = texts.map((text) => line(text)).filter((name) => name !== null);
    const names = all.length > 1 ? withoutRepeats(all) : all;
    return atMost(BOOK_LIMITS.names, names, warnings);
  };
  const parse = <T>(name: 'year' | 'pages' | 'language', read: (text: string) => T | undefined) => {
    const text = draft[name];
    const value = text && !isPlaceholder(text) ? read(text) : null;
    if (value === undefined) warnings.push(warning(name, text));
    return value ?? null;
  };
  return {
    title: draft.title ?? '',
    subtitle: line(draft.subtitle, BOOK_LIMITS.title),
    authors: list(draft.authors),
    publisher: line(draft.publisher),
    year: parse('year', readYear),
    isbn: chooseIsbn(draft, warnings),
    language: parse('language', (text) => readFirstLanguage(text) ?? undefined),
    pages: parse('pages', readCount) || null,
    series: line(draft.series),
    seriesNumber: line(draft.seriesNumber, BOOK_LIMITS.seriesNumber),
    tags: list(draft.tags),
    description:
      (draft.description &&
        within(BOOK_LIMITS.description, cleanText(draft.description), warnings)) ||
      null,
    callNumber: line(draft.callNumber),
    extra: {},
  };
}

function chooseIsbn(draft: Draft, warnings: Message[]): string | null {
  const cells = draft.isbn.filter(
    (cell) => cell && cell !== '[]' && cell !== '0' && !isPlaceholder(cell),
  );
  // A long number that ends in zero may have been rounded, so any other comes first.
  const mayBeRounded = (cell: string) => Number(/^\d{12}0$/.test(cell));
  const problems: Message[] = [];
  for (const cell of cells.sort((a, b) => mayBeRounded(a) - mayBeRounded(b))) {
    const reading = readIsbnCell(cell);
    if ('isbn' in reading) return reading.isbn;
    problems.push(warning(`isbn.${reading.problem}`, cell));
    if (reading.problem === 'shape') addExtra(draft, 'Identifier', cell);
  }
  warnings.push(...problems.slice(0, 1));
  return null;
}

function readExtra(draft: Draft, warnings: Message[]): Record<string, string> {
  const fields: [string, string][] = [];
  for (const [name, text] of draft.extra) {
    const value = within(BOOK_LIMITS.description, cleanText(text), warnings);
    if (value) fields.push([firstCharacters(cleanLine(name), BOOK_LIMITS.name) || '?', value]);
  }
  return Object.fromEntries(atMost(BOOK_LIMITS.extraFields, fields, warnings));
}

function within(limit: number, text: string, warnings: Message[]): string {
  const kept = firstCharacters(text, limit);
  if (kept !== text) warnings.push(warning('shortened', text, { limit }));
  return kept === text ? text : kept.trimEnd();
}

function atMost<T>(limit: number, items: T[], warnings: Message[]): T[] {
  if (items.length <= limit) return items;
  warnings.push(warning('tooMany', String(items[limit]), { limit }));
  return items.slice(0, limit);
}
