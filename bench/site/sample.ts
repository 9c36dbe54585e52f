// What to ask of a catalogue. Words come from its first books, which all generated sizes share.
import { paths } from '../../src/base/paths/index.js';
import type { Database } from '../../src/platform/db/database.js';
import { seededRandom } from '../catalogue.js';

const FIRST_BOOKS = 10_000;
const BOOKS = 1000;
const TEXTS = 100;
const COMMON = 20;

export type Sample = Awaited<ReturnType<typeof takeSample>>;
export type SearchKind = keyof Sample['searches'];

export async function takeSample(db: Database, size: number) {
  const random = seededRandom(2);
  const ids = Array.from({ length: BOOKS }, () => 1 + Math.floor(random() * size));
  const rows = await db.query
    .selectFrom('books')
    .innerJoin('copies', 'copies.book_id', 'books.id')
    .select(['books.id', 'title', 'barcode'])
    .where('books.id', 'in', ids)
    .execute();
  const books = [...new Set(ids)]
    .flatMap((id) => rows.find((row) => row.id === id) ?? [])
    .map((book) => ({ ...book, path: paths.book(book) }));

  const first = db.query.selectFrom('books').select(['title', 'authors']).orderBy('id');
  return { books, searches: searchesIn(await first.limit(FIRST_BOOKS).execute()) };
}

function searchesIn(books: { title: string; authors: string }[]) {
  const words = books.flatMap(({ title }) => title.toLowerCase().split(' ').filter(isPlain));
  const uses = new Map<string, number>();
  for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const ranked = [...uses.keys()].sort((a, b) => uses.get(b)! - uses.get(a)!);
  const common = ranked.slice(0, COMMON);
  const authors = books.flatMap((book) => (JSON.parse(book.authors) as string[]).slice(0, 1));

  return {
    'rare words': spread(ranked.filter((word) => uses.get(word) === 1 && word.length > 4)),
    'middling words': spread(ranked.slice(100, 800)),
    'common words': common,
    prefixes: spread(words.filter((word) => word.length > 4)).map((word, i) =>
      word.slice(0, 1 + (i % 4)),
    ),
    'two common words': ranked
      .slice(COMMON, COMMON + TEXTS)
      .map((word, i) => `${common[i % COMMON]} ${word}`),
    authors: spread(authors.filter((name) => name.toLowerCase().split(' ').every(isPlain))),
  };
}

/** So that an answer can be checked without the search's own way of splitting words. */
function isPlain(word: string): boolean {
  return /^[a-z]+$/.test(word);
}

function spread<T>(items: T[]): T[] {
  const step = Math.ceil(items.length / TEXTS);
  return items.filter((_, i) => i % step === 0);
}
