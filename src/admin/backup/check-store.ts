import { sortKeys } from '../../catalogue/books/keys.js';
import { toBook } from '../../catalogue/books/row.js';
import { publicNamesIn } from '../../catalogue/extra-fields/names.js';
import { createDefinitions } from '../../catalogue/own-fields/definitions.js';
import { writeEntry } from '../../catalogue/search/entry.js';
import { createAnalyzer } from '../../catalogue/search/field-terms.js';
import { segmentOf } from '../../catalogue/search/postings.js';
import { counter } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { alphabetIn } from '../../platform/preferences/service.js';

export interface Derived {
  books: number;
  /** What the `books` counter says. */
  counted: number;
  /** Books whose words or sort keys are out of date, and deleted ones that are still indexed. */
  stale: number;
}

const BATCH = 500;

/** Compares the books with all that is derived from them. Call it in a read-only transaction. */
export async function compareDerived(db: Database): Promise<Derived> {
  const select = db.query
    .selectFrom('books')
    .leftJoin('search_entries', 'search_entries.book_id', 'books.id')
    .selectAll('books')
    .select('entry')
    .orderBy('books.id')
    .limit(BATCH);
  const after = (id: number) => select.where('books.id', '>', id).execute();
  const found = { books: 0, indexed: 0, stale: 0 };
  const publicNames = await publicNamesIn(db);
  const alphabet = await alphabetIn(db);
  const ownFields = await createDefinitions(db).all();
  // The server brings these up to date by itself.
  const waiting = db.query
    .selectFrom('search_segments')
    .select('segment')
    .where('outdated', '>', 0);
  const outdated = new Set((await waiting.execute()).map(({ segment }) => segment));

  for (let rows = await after(0); rows.length > 0; rows = await after(rows.at(-1)?.id ?? 0)) {
    const analyze = createAnalyzer(publicNames, alphabet, ownFields);
    for (const row of rows) {
      const book = toBook(row);
      const derived = { ...sortKeys(book, alphabet), entry: writeEntry(analyze(book)) };
      const isWaiting =
        outdated.has(segmentOf(book.id)) || (row.call_key === '' && row.entry !== null);
      const columns = Object.keys(derived) as (keyof typeof derived)[];
      found.books += 1;
      if (row.entry !== null) found.indexed += 1;
      if (!isWaiting && columns.some((column) => row[column] !== derived[column])) found.stale += 1;
    }
  }

  const { entries } = await db.query
    .selectFrom('search_entries')
    .select(({ fn }) => fn.countAll<number>().as('entries'))
    .executeTakeFirstOrThrow();
  const counted = await counter(db, 'books').read();
  return { books: found.books, counted, stale: found.stale + entries - found.indexed };
}
