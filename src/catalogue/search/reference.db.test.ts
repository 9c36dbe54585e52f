import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testDatabase } from '../../../test/databases/databases.js';
import { searchLibrary } from '../../../test/support/search-library.js';
import { take } from '../../base/batches.js';
import { createCatalogueStore } from './catalogue-store.js';
import { scoreEntry } from './entry.js';
import { readQuery } from './query.js';
import { openScanner } from './scanner.js';
import type { Indexed } from './service.js';
import { createTermStore } from './term-store.js';

const WORDS = ['sea', 'seal', 'season', 'so', 'son', 'the', 'then', 'ann', 'anna', 'lee', '12'];
const text = (maxLength: number) =>
  fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength }).map((words) => words.join(' '));
const details = fc.record({
  title: text(4),
  authors: fc.array(text(2), { maxLength: 2 }),
  tags: fc.array(text(1), { maxLength: 2 }),
  publisher: fc.option(text(2)),
  extra: fc.record({ note: text(2) }),
  year: fc.integer({ min: 1, max: 3 }),
});
const label = fc.constantFrom('', '', '', 'title:', 'author:');
const part = fc.oneof(
  fc.record({
    label,
    words: fc.constantFrom(...WORDS, 's', 'se', 'a', '1', 'zz'),
    quote: fc.constant(''),
  }),
  fc.record({ label, words: text(2), quote: fc.constant('"') }),
);
const question = fc.record({
  parts: fc.array(part, { maxLength: 3 }),
  filters: fc.record({ tag: text(1), year: fc.integer({ min: 1, max: 3 }) }, { requiredKeys: [] }),
});
type Question = typeof question extends fc.Arbitrary<infer T> ? T : never;

function naivelyMatches(book: Indexed, { parts, filters }: Question) {
  if (filters.tag && !book.tags.includes(filters.tag)) return false;
  if (filters.year && book.year !== filters.year) return false;
  return parts.every(({ label, words, quote }) => {
    const all = [book.title, ...book.authors, ...book.tags, book.publisher ?? '', book.extra.note];
    const values = { 'title:': [book.title], 'author:': book.authors, '': all }[label];
    return values.some((value) => ` ${value} `.includes(quote ? ` ${words} ` : ` ${words}`));
  });
}

test('after additions, edits and removals, a search finds what reading every book finds', async () => {
  const { search, add, find } = searchLibrary(await testDatabase());
  const given = fc.sample(details, { seed: 1, numRuns: 700 });
  // One full segment and many thin ones, so that both postings and entries give answers.
  const idOf = (i: number) => (i < 400 ? i + 1 : 16_384 + (i - 400) * 256);
  const added = await add(given.slice(0, 600).map((book, i) => ({ ...book, id: idOf(i) })));
  const edited = added
    .filter((_, i) => i % 6 === 0)
    .map((book, i) => ({ ...book, ...given[600 + i] }));
  await search.add(edited);
  await search.remove(added.filter((_, i) => i % 6 === 1));
  const books = added.flatMap((book, i) => (i % 6 === 1 ? [] : i % 6 ? [book] : [edited[i / 6]!]));

  const agrees = fc.asyncProperty(question, async (asked) => {
    const parts = asked.parts.map(({ label, words, quote }) => label + quote + words + quote);
    const { filters } = asked;
    fc.pre(parts.length > 0 || Object.keys(filters).length > 0);
    const expected = books.filter((book) => naivelyMatches(book, asked)).map((book) => book.id);
    const { ids, total } = await find(parts.join(' '), { filters, limit: 1000 });
    expect(ids.toSorted((a, b) => a - b)).toEqual(expected);
    expect(total).toBe(expected.length);
  });
  await fc.assert(agrees, { seed: 2, numRuns: 300 });
});

test('any title is found by its own text', async () => {
  const { add, find } = searchLibrary(await testDatabase());
  const typed = fc.oneof(fc.string({ unit: 'grapheme' }), fc.string());
  const titles = fc
    .sample(typed, { seed: 3, numRuns: 400 })
    .filter((title) => /[\p{Lu}\p{Ll}\p{P}]/u.test(title));
  for (const { id, title } of await add(titles)) {
    expect((await find(title, { limit: 1000 })).ids, title).toContain(id);
  }
});

test('postings and entries give a book the same score', async () => {
  const { db, add } = searchLibrary(await testDatabase());
  const ids = (await add(fc.sample(details, { seed: 4, numRuns: 300 }))).map((book) => book.id);
  const terms = createTermStore(db);
  const entries = await terms.entries(ids);
  const scanner = await openScanner(terms, createCatalogueStore(db), true);
  for (const typed of [...WORDS, 's', 'author:an']) {
    const query = readQuery(typed, scanner.anyField);
    const scored = ids.map((id) => ({ id, score: scoreEntry(entries.get(id)!, query) }));
    const expected = scored.filter(({ score }) => score !== null);
    expect(await take(scanner.scan(query), 300), typed).toEqual(expected);
    expect(await scanner.check(query, ids.toReversed()), typed).toEqual(expected.toReversed());
  }
});
