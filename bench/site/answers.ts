// Before a page is timed, what it shows is compared with what plain SQL finds.
import { PAGE_SIZE } from '../../src/base/paging.js';
import assert from 'node:assert/strict';
import { decodeHTML } from 'entities';
import { sql } from 'kysely';
import { fold } from '../../src/base/text/fold.js';
import type { Client } from './client.js';
import type { Site } from './site.js';

export const SORT_COLUMNS = {
  title: 'title_key',
  author: 'author_key',
  publisher: 'publisher_key',
  year: 'year_key',
  added: 'id',
} as const;
export type Sort = keyof typeof SORT_COLUMNS;
export type Order = 'asc' | 'desc';

const SEARCHED = ['title', 'subtitle', 'authors', 'series', 'tags', 'publisher', 'extra'] as const;

/** The books that a page of ours, the peer's or the limit's links to. */
export function idsIn(html: string): number[] {
  const links = html.matchAll(/href="\/(?:books|admin\/shelf\/book)\/(\d+)/g);
  return [...new Set([...links].map(([, id]) => Number(id)))];
}

export function nextLinkIn(html: string): string {
  return decodeHTML(/rel="next" href="([^"]+)"/.exec(html)![1]!);
}

export function inOrder({ db }: Site, sort: Sort, order: Order) {
  const column = SORT_COLUMNS[sort];
  return db.query
    .selectFrom('books')
    .select(['id', sql.ref<string | number>(column).as('key')])
    .orderBy(column, order)
    .orderBy('id', order);
}

export async function checkList(client: Client, path: string, rows: { id: number }[]) {
  const html = await client.get(path);
  assert(rows.length > 0, `${path} was expected to be empty`);
  assert.deepEqual(
    idsIn(html),
    rows.map(({ id }) => id),
    `${path} shows the wrong books`,
  );
  return html;
}

export async function checkBook(client: Client, path: string, title: string): Promise<void> {
  assert(decodeHTML(await client.get(path)).includes(title), `${path} does not show ${title}`);
}

export const searchPath = (text: string) => `/books?${new URLSearchParams({ q: text })}`;

/** Each book shown has all the words, and no fewer are shown than the first titles that have them. */
export async function checkSearch({ db }: Site, client: Client, path: string, text: string) {
  // Near matches may follow on the page that is timed.
  const ids = idsIn(await client.get(path === searchPath(text) ? `${path}&exact=true` : path));
  const words = fold(text).split(' ');
  const books = db.query.selectFrom('books');
  const shown = await books
    .select(SEARCHED)
    .where('id', 'in', [0, ...ids])
    .execute();
  for (const book of shown) {
    const whole = fold(Object.values(book).join(' ')).replaceAll('&', 'and');
    const letters = whole + whole.replace(/[^a-z]/g, '');
    assert(
      words.every((word) => letters.includes(word)),
      `${path} shows ${book.title}`,
    );
  }

  const titles = await (firstTitles.get(db) ?? readFirstTitles(db));
  const known = titles.filter((title) => words.every((word) => title.includes(` ${word}`))).length;
  assert(ids.length >= Math.min(known, PAGE_SIZE), `${path} misses some books`);
}

const firstTitles = new WeakMap<Site['db'], Promise<string[]>>();

function readFirstTitles(db: Site['db']): Promise<string[]> {
  const select = db.query
    .selectFrom('books')
    .select(['title', 'authors'])
    .orderBy('id')
    .limit(10_000);
  const titles = select
    .execute()
    .then((rows) => rows.map((row) => fold(` ${row.title} ${row.authors.replaceAll('"', ' ')}`)));
  firstTitles.set(db, titles);
  return titles;
}
