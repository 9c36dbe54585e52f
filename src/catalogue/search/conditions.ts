// Searches that programs put together. Unlike a typed text, they have "or" and "not", match whole
// words unless they say otherwise, and are counted to the end.
import { inBatches } from '../../base/batches.js';
import type { CatalogueStore, SortPosition } from './catalogue-store.js';
import { wordsIn } from './entry.js';
import { FIELD, type FacetKind } from './fields.js';
import { readQuery, type Filters, type SearchQuery } from './query.js';
import { WINDOW, type Scanner } from './scanner.js';
import type { TermStore } from './term-store.js';
import { wordsOrSymbols } from './words.js';

const FIELDS = {
  title: FIELD.title + FIELD.subtitle,
  author: FIELD.author,
  series: FIELD.series,
  tag: FIELD.tag,
  publisher: FIELD.publisher,
};

export type WordField = keyof typeof FIELDS | 'any';

export type Condition =
  /** `not` keeps those of the first part that are in no other. */
  | { is: 'and' | 'or' | 'not'; parts: Condition[] }
  /** Words side by side in one value. With `isPrefix`, the last may be the beginning of one. */
  | { is: 'phrase'; field: WordField; text: string; isPrefix: boolean }
  /** These words and no others. A title may be given with its subtitle or without. */
  | { is: 'value'; field: 'title' | 'publisher'; text: string }
  | { is: 'filtered'; filters: Pick<Filters, FacetKind> }
  /** Both ends count. */
  | { is: 'years'; from: number; to: number }
  | { is: 'all' }
  | { is: 'isbn' | 'code'; value: string }
  | { is: 'id'; id: number };

interface Sources {
  scanner: Scanner;
  books: CatalogueStore;
  terms: TermStore;
}

/** The ids of all the books that meet a condition, in ascending order. */
export async function idsMeeting(sources: Sources, wanted: Condition): Promise<number[]> {
  const { scanner, books, terms } = sources;
  let hasReadIndex = false;

  async function scan(query: SearchQuery): Promise<number[]> {
    hasReadIndex ||= query.clauses.length > 0;
    const ids = [];
    for await (const matches of scanner.scan(query)) ids.push(...matches.map(({ id }) => id));
    return ids;
  }

  async function withWords(words: string[], fields: string, how: 'apart' | 'phrase' | 'prefix') {
    if (words.length === 0) return [];
    const isWhole = how !== 'prefix';
    const last = words.length - 1;
    const isPhrase = how !== 'apart' && last > 0;
    return scan({
      ...readQuery('', scanner.anyField),
      clauses: words.map((term, i) => ({ term, fields, isWhole: isWhole || i < last })),
      phrases: isPhrase ? [{ term: words.join(' '), fields, isWhole }] : [],
    });
  }

  async function withValue(words: string[], fields: string): Promise<number[]> {
    const whole = words.join(' ');
    const ids = [];
    for (const batch of inBatches(await withWords(words, fields, 'apart'), WINDOW)) {
      const entries = await terms.entries(batch);
      for (const id of batch) {
        const values = wordsIn(entries.get(id) ?? '', fields);
        if (values[0] === whole || values.join(' ') === whole) ids.push(id);
      }
    }
    return ids;
  }

  /** The list's own filter goes by id, which is quick for a page and slow for all of them. */
  async function inYears(from: number, to: number): Promise<number[]> {
    const ids = [];
    let last: SortPosition | undefined = { sorted: from, id: 0 };
    while (last && Number(last.sorted) <= to) {
      const batch = await books.walk('year_key', 'asc', WINDOW, last);
      ids.push(...batch.filter(({ sorted }) => Number(sorted) <= to).map(({ id }) => id));
      last = batch.at(-1);
    }
    return [...Float64Array.from(ids).sort()];
  }

  async function combine(how: 'and' | 'or' | 'not', [first, ...others]: Condition[]) {
    let ids = first ? await meeting(first) : [];
    for (const other of others) {
      if (ids.length > 0 || how === 'or') ids = merge(how, ids, await meeting(other));
    }
    return ids;
  }

  function meeting(condition: Condition): Promise<number[]> {
    switch (condition.is) {
      case 'phrase': {
        const fields = condition.field === 'any' ? scanner.anyField : FIELDS[condition.field];
        return withWords(
          wordsOrSymbols(condition.text),
          fields,
          condition.isPrefix ? 'prefix' : 'phrase',
        );
      }
      case 'value':
        return withValue(wordsOrSymbols(condition.text), FIELDS[condition.field]);
      case 'filtered':
        return scan(readQuery('', scanner.anyField, condition.filters));
      case 'years':
        return inYears(condition.from, condition.to);
      case 'all':
        return scan(readQuery('', scanner.anyField));
      case 'isbn':
        return books.withIsbn(condition.value);
      case 'code':
        return books.withCode(condition.value);
      case 'id':
        return books.existing([condition.id]);
      default:
        return combine(condition.is, condition.parts);
    }
  }

  const ids = await meeting(wanted);
  return hasReadIndex ? stillThere(books, ids) : ids;
}

/** The index still has the books that plain SQL has deleted. */
async function stillThere(books: CatalogueStore, ids: number[]): Promise<number[]> {
  const found = [];
  for (const batch of inBatches(ids, WINDOW)) {
    const existing = new Set(await books.existing(batch));
    found.push(...batch.filter((id) => existing.has(id)));
  }
  return found;
}

/** Of two ascending lists. */
function merge(how: 'and' | 'or' | 'not', left: number[], right: number[]): number[] {
  const ids = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const id = Math.min(left[i] ?? Infinity, right[j] ?? Infinity);
    const [isLeft, isRight] = [left[i] === id, right[j] === id];
    if (isLeft) i++;
    if (isRight) j++;
    if (how === 'or' || (isLeft && isRight === (how === 'and'))) ids.push(id);
  }
  return ids;
}
