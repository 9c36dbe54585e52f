import { addTo, groupBy } from '../../base/batches.js';
import type { BookDetails } from '../fields/book-fields.js';
import { Additions } from './additions.js';
import { facetValuesOf, termsOf } from './entry.js';
import type { FieldTerms } from './field-terms.js';
import type { IndexStore } from './index-store.js';
import { segmentOf, withoutBooks } from './postings.js';

export type Indexed = BookDetails & { id: number };

export async function addBooks(
  store: IndexStore,
  books: Indexed[],
  analyze: (book: BookDetails) => FieldTerms[],
): Promise<void> {
  for (const [segment, members] of groupBy(books, (book) => segmentOf(book.id))) {
    const additions = new Additions();
    for (const book of members) additions.add(book.id, analyze(book));
    await store.addToSegment(segment, members.length);
    await store.addEntries(additions.entries);
    await store.addPostings(segment, additions.postingsByField());
    await store.addToValues(additions.valueGroups());
  }
}

/** Goes by what was indexed, since a book's row may have been changed by plain SQL since. */
export async function removeBooks(store: IndexStore, ids: number[]): Promise<void> {
  const entries = await store.takeEntries(ids);
  const gone = new Set(ids);
  for (const [segment, members] of groupBy(entries, (row) => segmentOf(row.book_id))) {
    const terms = new Set(members.flatMap((row) => termsOf(row.entry)));
    const rows = await store.takeTerms(segment, [...terms]);
    const kept = new Map<string, [string, string][]>();
    for (const { term, field, postings } of rows) {
      const others = withoutBooks(postings, segment, gone);
      if (others) addTo(kept, field, [term, others]);
    }
    await store.addPostings(segment, kept);
    await store.addToSegment(segment, -members.length);
  }

  const values = entries.flatMap((row) => facetValuesOf(row.entry));
  for (const [kind, ofKind] of groupBy(values, (value) => value.charAt(0))) {
    const uses = groupBy(ofKind, (value) => value.slice(1));
    for (const [books, alike] of groupBy([...uses], ([, used]) => used.length)) {
      const keys = alike.map(([key]) => key);
      await store.subtractFromValues(kind, keys, books);
    }
  }
}

/** An entry does not hold how an author or a tag is spelt, so that can be wrong by itself. */
export async function respellValues(
  store: IndexStore,
  books: [number, FieldTerms[]][],
): Promise<void> {
  const additions = new Additions();
  for (const [id, fields] of books)
    additions.add(
      id,
      fields.filter(({ shown }) => shown !== undefined),
    );
  await store.addToValues(
    additions.valueGroups().map(({ shared: [kind], pairs }) => ({ shared: [kind, 0], pairs })),
  );
}
