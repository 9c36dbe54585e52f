import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { testSite } from '../../../../test/support/library.js';
import { OPERATOR } from '../../../base/access.js';

/** 1,030 of them are about the sea, and many share a year. */
async function withManyMatches() {
  const site = await testSite();
  const books = Array.from({ length: 1060 }, (_, i) => ({
    title: `Book ${(i * 37) % 1060}`,
    year: 1990 + (i % 3),
    tags: i < 1030 ? ['Sea'] : [],
  }));
  const added = await site.books.addMany(OPERATOR, books);
  return { ...site, matching: added.slice(0, 1030) };
}

test('a long filtered list is paged by cursor, and gives each match once, in order', async () => {
  const { visitor, matching } = await withManyMatches();
  const ids = [];
  for (let next = '/api/v1/books?tag=Sea&sort=year&order=desc'; next;) {
    const page = (await visitor.get(next)).json();
    ids.push(...page.items.map(({ id }) => id));
    ({ next } = page);
    expect(next ?? 'after=').toContain('after=');
  }
  const inOrder = matching.toSorted((one, other) => other.year - one.year || other.id - one.id);
  expect(ids).toEqual(inOrder.map(({ id }) => id));

  for (const query of ['tag=Sea', 'available=true&sort=author']) {
    const titles = async (path) => (await visitor.get(path)).texts('cite');
    const first = await visitor.get(`/books?${query}`);
    const second = await visitor.get(first.link('Next'));
    const third = await visitor.get(second.link('Next'));
    expect(third.link('Previous')).toContain('before=');
    expect(third.texts('cite')).toEqual(await titles(`/books?${query}&page=3`));
    expect(await titles(third.link('Previous'))).toEqual(second.texts('cite'));
    expect(await titles(second.link('Previous'))).toEqual(first.texts('cite'));
  }

  expect((await visitor.get('/api/v1/books?tag=Sea&page=9999999')).json().items).toEqual([]);
  expect((await visitor.get('/books?tag=Sea&page=9999999')).texts('cite')).toHaveLength(25);
});

test('far pages that have only a number take turns, and the others do not', async () => {
  const { visitor, search } = await withManyMatches();
  const { find } = search;
  let [running, most] = [0, 0];
  search.find = async (request) => {
    most = Math.max(most, ++running);
    await setTimeout(200);
    return find(request).finally(() => running--);
  };
  async function mostAtOnce(path: string) {
    most = 0;
    for (const { status } of await Promise.all([visitor.get(path), visitor.get(path)])) {
      expect(status).toBe(200);
    }
    return most;
  }
  expect(await mostAtOnce('/books?tag=Sea&page=41')).toBe(1);
  expect(await mostAtOnce('/books?tag=Sea&page=41&after=nonsense')).toBe(1);
  expect(await mostAtOnce('/books?tag=Sea&page=40')).toBe(2);
});
