import { TooLarge } from '../../base/errors.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { type Cell, FILE_LIMITS } from '../../formats/sheet.js';
import { EXTRA_PREFIX } from '../reading/mapping.js';
import { joinOurList } from '../reading/row.js';

/** Gives the books anew at each call, some hundreds at a time. */
export type Books = () => AsyncIterable<BookWithCopies[]>;

// prettier-ignore
const COLUMNS = [
  'title', 'subtitle', 'authors', 'publisher', 'year', 'isbn', 'language', 'pages', 'series',
  'series_number', 'tags', 'description', 'call_number', 'copies', 'barcode', 'place', 'state',
  'dustjacket_id',
];

/** One row for each copy, and one for a book without any. */
export async function tableOf(
  books: Books,
): Promise<{ header: string[]; rows: AsyncIterable<Cell[]> }> {
  const extraNames = await extraNamesOf(books);
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const batch of books()) yield* batch.flatMap((book) => rowsOf(book, extraNames));
  }
  return { header: [...COLUMNS, ...extraNames.map((name) => EXTRA_PREFIX + name)], rows: rows() };
}

async function extraNamesOf(books: Books): Promise<string[]> {
  const names = new Set<string>();
  for await (const batch of books()) {
    for (const name of batch.flatMap((book) => Object.keys(book.extra))) names.add(name);
    if (COLUMNS.length + names.size > FILE_LIMITS.columns) {
      throw new TooLarge('exchange.tooManyExtraFields', { limit: FILE_LIMITS.columns });
    }
  }
  return [...names];
}

function rowsOf(book: BookWithCopies, extraNames: string[]): Cell[][] {
  const details = [
    book.title,
    book.subtitle,
    joinOurList(book.authors),
    book.publisher,
    book.year,
    // Without a hyphen, Excel shows an ISBN as 9.78031E+12, and saves it so.
    book.isbn && `${book.isbn.slice(0, 3)}-${book.isbn.slice(3)}`,
    book.language,
    book.pages,
    book.series,
    book.seriesNumber,
    joinOurList(book.tags),
    book.description,
    book.callNumber,
  ];
  const extra = new Map(Object.entries(book.extra));
  const rest = [book.id, ...extraNames.map((name) => extra.get(name) ?? null)];
  if (book.copies.length === 0) return [[...details, 0, null, null, null, ...rest]];
  return book.copies.map(({ barcode, place, state }) => [
    ...details,
    1,
    barcode,
    place,
    state,
    ...rest,
  ]);
}
