// Descriptions have tables of their own, so that an exact search never reads past their words.
import { addTo, groupBy } from '../../../base/batches.js';
import { firstCharacters } from '../../../base/text/clean.js';
import { LONGEST_VALUE } from '../fields.js';
import { isFiller } from '../fillers.js';
import { posting, segmentOf, withoutBooks, writePostings } from '../postings.js';
import { splitWords } from '../words.js';
import type { Described, DescriptionStore } from './store.js';

const MOST_CHARACTERS = 5000;

/** Makes the index say what these books' descriptions say. Call it under the writer's lock. */
export async function indexDescriptions(
  store: DescriptionStore,
  books: Described[],
): Promise<void> {
  const known = await store.entries(books.map(({ id }) => id));
  const changed = books
    .map(({ id, description }) => ({ id, was: known.get(id) ?? '', is: entryOf(description) }))
    .filter(({ was, is }) => was !== is);

  for (const [segment, members] of groupBy(changed, ({ id }) => segmentOf(id))) {
    const ids = new Set(members.map(({ id }) => id));
    const former = new Set(members.flatMap(({ was }) => termsOf(was)));
    const rows = await store.takeTerms(segment, [...former]);
    const byTerm = new Map(rows.map((row) => [row.term, withoutBooks(row.postings, segment, ids)]));

    const added = new Map<string, number[]>();
    for (const { id, is } of members) {
      for (const term of termsOf(is)) addTo(added, term, posting(id, LONGEST_VALUE));
    }
    for (const [term, postings] of added) {
      byTerm.set(term, (byTerm.get(term) ?? '') + writePostings(postings));
    }
    await store.addPostings(
      segment,
      [...byTerm].filter(([, postings]) => postings),
    );
    await store.setEntries(members.map(({ id, is }) => [id, is]));
  }
}

function entryOf(description: string | null): string {
  if (!description) return '';
  const words = new Set(splitWords(firstCharacters(description, MOST_CHARACTERS)));
  return [...words].filter((word) => !isFiller(word)).join(' ');
}

function termsOf(entry: string): string[] {
  return entry ? entry.split(' ') : [];
}
