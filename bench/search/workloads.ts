import type { BookDetails } from '../../src/catalogue/fields/book-fields.js';
import type { PageRequest, Search } from '../../src/catalogue/search/service.js';
import { wordOfRank } from '../catalogue.js';

/** Each kind of question, asked differently in each round. `books` are in the catalogue. */
export function workloads(
  search: Search,
  books: BookDetails[],
): Record<string, (round: number) => Promise<unknown>> {
  async function find(text: string, more: Partial<PageRequest> = {}) {
    const found = await search.find({ text, filters: {}, offset: 0, limit: 25, ...more });
    return found.total;
  }
  async function findKnown(text: string, more?: Partial<PageRequest>) {
    if ((await find(text, more)) === 0) throw new Error(`Nothing was found for "${text}".`);
  }
  const title = (i: number) => books[i]!.title;
  const author = (i: number) => books[i]!.authors[0]!;
  const common = (i: number) => wordOfRank(i % 20);
  const middling = (i: number) => wordOfRank(100 + 7 * i);

  return {
    'rare word': (i) => find(wordOfRank(50_000 + 97 * i)),
    'middling word': (i) => find(middling(i)),
    'common word': (i) => findKnown(common(i)),
    'two common words': (i) => find(`${common(i)} ${wordOfRank(20 + (i % 70))}`),
    'common and rare word': (i) => find(`${common(i)} ${wordOfRank(5000 + 31 * i)}`),
    'whole title': (i) => findKnown(title(i)),
    'quoted title': (i) => findKnown(`"${title(i)}"`),
    author: (i) => findKnown(author(i)),
    'one letter': (i) => findKnown(title(i).slice(0, 1)),
    'two letters': (i) => findKnown(title(i).slice(0, 2)),
    'four letters': (i) => find(middling(i).slice(0, 4)),
    'common word by title': (i) => findKnown(common(i), { sort: 'title' }),
    'tag by year': () => findKnown('', { filters: { tag: 'Poetry' }, sort: 'year', order: 'desc' }),
    'facets of a common word': (i) => search.facets({ text: common(i), filters: {} }),
    suggestions: (i) => search.suggest(title(i).slice(0, 6)),
    'did you mean': (i) => search.didYouMean(`${middling(i)}q`),
    'a page of authors': (i) => search.browse('author', { from: title(i), limit: 50 }),
  };
}
