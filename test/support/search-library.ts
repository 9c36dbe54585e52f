// A search index over rows of `books`, without the books feature.
import { filingName } from '../../src/base/text/names.js';
import { sortKey } from '../../src/base/text/sort-key.js';
import { bookFields, type BookDetails } from '../../src/catalogue/fields/book-fields.js';
import {
  createSearch,
  type Filters,
  type PageRequest,
} from '../../src/catalogue/search/service.js';
import type { Database } from '../../src/platform/db/database.js';

export type Given = string | (Partial<BookDetails> & { id?: number });

const BLANK: BookDetails = { title: 'Untitled', ...bookFields.empty };

export function bookRow({
  authors,
  tags,
  extra,
  ownValues,
  seriesNumber,
  callNumber,
  filingTitle,
  ...book
}: BookDetails) {
  return {
    ...book,
    filing_title: filingTitle,
    version: 1,
    authors: JSON.stringify(authors),
    credits: null,
    tags: JSON.stringify(tags),
    extra: JSON.stringify(extra),
    series_number: seriesNumber,
    call_number: callNumber,
    title_key: sortKey(book.title.replace(/^(the|an?) /i, '')),
    author_key: sortKey(filingName(authors[0] ?? '')),
    publisher_key: sortKey(book.publisher ?? ''),
    year_key: book.year ?? 0,
    added_at: 0,
    changed_at: 0,
  };
}

export function searchLibrary(db: Database) {
  const search = createSearch(db);
  const titlesById = new Map<number, string>();

  /** Either all the books have an id, or none has. */
  function add(given: Given[]) {
    const books = given.map((one) => ({
      ...BLANK,
      ...(typeof one === 'string' ? { title: one } : one),
    }));
    return db.transaction(async () => {
      const rows = books.map(bookRow);
      let ids = books.flatMap((book) => ('id' in book ? [book.id as number] : []));
      if (ids.length > 0) await db.insertMissing('books', rows);
      else ids = await db.insertMany('books', rows);
      const indexed = books.map((book, i) => ({ ...book, id: ids[i]! }));
      await search.add(indexed);
      for (const book of indexed) titlesById.set(book.id, book.title);
      return indexed;
    });
  }

  const find = (text: string, more: Partial<PageRequest> = {}) =>
    search.find({ text, filters: {}, isStaff: true, offset: 0, limit: 25, ...more });

  async function titles(text: string, filters: Filters = {}, more: Partial<PageRequest> = {}) {
    const { ids } = await find(text, { filters, ...more });
    return ids.map((id) => titlesById.get(id));
  }

  return { db, search, add, find, titles };
}
