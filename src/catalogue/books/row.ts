import type { Tables } from '../../platform/db/tables.js';
import type { Book } from './book.js';
import { sortKeys } from './keys.js';

type Row = Omit<Tables['books'], 'id'>;

export function toRow(book: Omit<Book, 'id'>): Row {
  return {
    version: book.version,
    title: book.title,
    subtitle: book.subtitle,
    authors: JSON.stringify(book.authors),
    publisher: book.publisher,
    year: book.year,
    isbn: book.isbn,
    language: book.language,
    pages: book.pages,
    series: book.series,
    series_number: book.seriesNumber,
    tags: JSON.stringify(book.tags),
    description: book.description,
    call_number: book.callNumber,
    cover: book.cover,
    extra: JSON.stringify(book.extra),
    added_at: book.addedAt,
    changed_at: book.changedAt,
    changed_by: book.changedBy,
    ...sortKeys(book),
  };
}

export function toBook(row: Omit<Row, `${string}_key`> & { id: number }): Book {
  return {
    id: row.id,
    version: row.version,
    title: row.title,
    subtitle: row.subtitle,
    authors: toNames(row.authors),
    publisher: row.publisher,
    year: row.year,
    isbn: row.isbn,
    language: row.language,
    pages: row.pages,
    series: row.series,
    seriesNumber: row.series_number,
    tags: toNames(row.tags),
    description: row.description,
    callNumber: row.call_number,
    cover: row.cover,
    extra: toExtra(row.extra),
    addedAt: row.added_at,
    changedAt: row.changed_at,
    changedBy: row.changed_by,
  };
}

// Someone who edits by SQL may write plain text where JSON belongs. The book must still open.
function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

// Most books have one author, which is then quicker to cut out than to parse.
const ONE_PLAIN_NAME = /^\["[^"\\]*"\]$/;

export function toNames(text: string): string[] {
  if (ONE_PLAIN_NAME.test(text)) return [text.slice(2, -2)];
  const names = fromJson(text);
  return Array.isArray(names) ? names.map(String) : [text].filter(Boolean);
}

function toExtra(text: string): Record<string, string> {
  if (text === '{}') return {};
  const fields = fromJson(text);
  if (typeof fields !== 'object' || !fields) return text ? { extra: text } : {};
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));
}
