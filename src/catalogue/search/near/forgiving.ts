import { PAGE_SIZE } from '../../../base/paging.js';
import { findByCode, isLikeACode } from '../../../base/text/scanned-code.js';
import { type Filters, readQuery, type SearchQuery } from '../query.js';
import type { Sources } from './inspection.js';
import { type Meaning, meaningOf } from './meaning.js';
import { findNearest } from './nearest.js';
import { readTyped } from './typed.js';

/** What the forgiving search adds to the exact matches. Together they fit on one page. */
export interface Forgiven {
  /** The nearest first. */
  ids: number[];
  meaning?: Meaning;
  /** The book of the copy whose barcode the text is. It is among `ids` if there is room. */
  labelled?: number;
}

interface Request {
  text: string;
  filters: Filters;
  query: SearchQuery;
  /** The exact matches, or at least a page of them. */
  exact: number[];
}

/** With this many exact matches, the words are taken to be the ones that were meant. */
const ENOUGH = 5;
/** So they are if a single book has this many. */
const ENOUGH_WORDS = 3;

export async function forgive(sources: Sources, request: Request): Promise<Forgiven> {
  const { scanner, store } = sources;
  const { text, filters, query, exact } = request;
  const room = Math.max(PAGE_SIZE - exact.length, 0);
  if (scanner.segments.length === 0 || query.within) return { ids: [] };

  const labelled = await labelledWith(sources, request);
  if (labelled.length > 0) {
    return {
      ids: labelled.filter((id) => !exact.includes(id)).slice(0, room),
      labelled: labelled[0],
    };
  }
  // An ISBN names one book, and no other is near it.
  if (exact.length >= ENOUGH || query.isbn) return { ids: [] };

  const typed = readTyped(text, scanner.anyField);
  const isNoAccident =
    exact.length > 0 &&
    typed.words.filter(({ isTelling }) => isTelling).length >= ENOUGH_WORDS &&
    typed.words.every(({ number }) => number === undefined);
  if (typed.words.length === 0 || isNoAccident) return { ids: [] };
  const limits = limitsOf(typed.strict, filters, scanner.anyField);
  const found = await findNearest(sources, { words: typed.words, limits, exact });
  const nearest = found.filter(({ id }) => !exact.includes(id));
  const [best] = nearest;
  const meaning = best && meaningOf(typed, best, await store.names(best.id));
  return { ids: nearest.slice(0, room).map(({ id }) => id), meaning };
}

/** The books, within the filters, that have a copy with this barcode. */
async function labelledWith(
  { scanner, store }: Sources,
  { text, filters, exact }: Request,
): Promise<number[]> {
  let copies: { id: number }[] = [];
  if (isLikeACode(text)) {
    copies = (
      await findByCode(
        text,
        (codes) => store.withBarcodes(codes),
        ({ barcode }) => barcode,
      )
    ).found;
  } else if (exact.length === 0) {
    copies = await store.withBarcodes([text]);
  }
  const ids = [...new Set(copies.map(({ id }) => id))];
  const limits = ids.length > 0 && limitsOf('', filters, scanner.anyField);
  return limits ? (await scanner.check(limits, ids)).map(({ id }) => id) : ids;
}

function limitsOf(strict: string, filters: Filters, anyField: string): SearchQuery | undefined {
  const isLimited = strict !== '' || Object.values(filters).some((value) => value !== undefined);
  return isLimited ? readQuery(strict, anyField, filters) : undefined;
}
