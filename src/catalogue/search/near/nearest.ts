import { inBatches } from '../batches.js';
import { DESCRIPTION } from '../fields.js';
import type { SearchQuery } from '../query.js';
import type { Scanner } from '../scanner.js';
import type { TermStore } from '../term-store.js';
import { hasBook, rankRoughly } from './candidates.js';
import { type Clue, findClues } from './clues.js';
import { addGuesses } from './guesses.js';
import { canSlip, LIKENESS, NAMING_FIELDS } from './likeness.js';
import { isNumbering, score, type Scored } from './scoring.js';
import type { NearStore } from './store.js';
import type { Word } from './typed.js';

export interface Sources {
  scanner: Scanner;
  terms: TermStore;
  store: NearStore;
}

interface Request {
  words: Word[];
  /** What a book must match exactly, such as the filters. */
  limits: SearchQuery | undefined;
  /** The books that the exact search has found. */
  exact: number[];
}

/** How many books get a closer look. */
const POOL = 30;
/** How many are asked for their number in a series, and how many are tried against filters. */
const MOST_NUMBERED = 200;
const FILTERED_AT_ONCE = 2000;
const MOST_GUESSED_WORDS = 3;
/** A book is shown if it scores at least this share of the best. */
const NEAR_ENOUGH = 0.7;

/** The books nearest to some words, the nearest first, less the exact matches. */
export async function findNearest(sources: Sources, request: Request): Promise<Scored[]> {
  const { scanner, store } = sources;
  const { words, exact } = request;
  const segments = scanner.segments.map(({ segment }) => segment);
  const books = scanner.segments.reduce((sum, segment) => sum + segment.books, 0);
  const clues = await findClues(words, (terms) => store.postings(segments, terms), books);
  const telling = clues.filter(({ word }) => word.isTelling);

  // If a book is named by these very words, they are no slip, and others must have them all too.
  const isSpeltRight = exact.some((id) => telling.every((clue) => names(clue, id)));
  const look = () =>
    lookAt(
      sources,
      request,
      clues,
      rankRoughly(clues, segments, isSpeltRight ? telling.length : 1),
    );
  const first = await look();
  if (isSpeltRight) return nearEnough(first.scored.filter(hasAllWords));

  // A book's other words mostly give a slip away. If not, the catalogue's words are searched.
  const doubtful = doubtfulOf(clues, first.scored[0], first.sawAll);
  for (const clue of doubtful) await addGuesses(store, segments, clue);
  return nearEnough(doubtful.length > 0 ? (await look()).scored : first.scored);
}

function names({ readings }: Clue, id: number): boolean {
  return readings.some((one) => NAMING_FIELDS.includes(one.field) && hasBook(one, id));
}

const hasAllWords = ({ leftOut }: Scored): boolean => !leftOut.some(({ isTelling }) => isTelling);

function doubtfulOf(clues: Clue[], best: Scored | undefined, sawAll: boolean): Clue[] {
  const open = clues.filter(({ word }) => word.isTelling && canSlip(word) && word.term.length > 2);
  if (best && hasAllWords(best)) {
    const least = sawAll ? LIKENESS.sound : LIKENESS.form;
    const unsure = best.pairs.filter(
      ({ likeness, terms }) => likeness < least || (!sawAll && terms > 1),
    );
    return open.filter((clue) => unsure.some(({ word }) => clues[word] === clue));
  }
  const unknown = open.filter(({ readings }) =>
    readings.every(({ field }) => field === DESCRIPTION),
  );
  const rarestFirst = open.toSorted((a, b) => b.weight - a.weight);
  return (unknown.length > 0 ? unknown : rarestFirst).slice(0, MOST_GUESSED_WORDS);
}

async function lookAt(
  { scanner, terms, store }: Sources,
  { words, limits, exact }: Request,
  clues: Clue[],
  ranked: number[],
): Promise<{ scored: Scored[]; sawAll: boolean }> {
  const numbers = words.flatMap(({ number }) => number ?? []).filter((number) => number < 1000);
  const wanted = (numbers.length > 0 ? MOST_NUMBERED : POOL) + exact.length + 1;
  const allowed = limits ? await within(scanner, limits, ranked, wanted) : ranked.slice(0, wanted);
  const others = allowed.filter((id) => !exact.includes(id));
  if (others.length === 0) return { scored: [], sawAll: true };

  const rows = numbers.length > 0 ? await store.seriesNumbers(others) : [];
  const numbered = new Map(rows.map(({ id, number }) => [id, number ? Number(number) : undefined]));
  const fitting = others.filter((id) => numbers.includes(numbered.get(id) ?? NaN));
  const pool = [...new Set([...others.slice(0, POOL), ...fitting.slice(0, POOL)])];
  const entries = await terms.entries(pool);
  const scored = [...entries]
    .flatMap(
      ([id, entry]) =>
        score(clues, { id, entry, seriesNumber: numbered.get(id) }, scanner.anyField) ?? [],
    )
    .sort((a, b) => b.score - a.score || a.id - b.id);
  return { scored, sawAll: others.length <= POOL };
}

async function within(
  scanner: Scanner,
  limits: SearchQuery,
  ids: number[],
  count: number,
): Promise<number[]> {
  const allowed = [];
  for (const batch of inBatches(ids, FILTERED_AT_ONCE)) {
    for (const { id } of await scanner.check(limits, batch)) allowed.push(id);
    if (allowed.length >= count) break;
  }
  return allowed.slice(0, count);
}

/** A year or a number in a series narrows, if the best book has it. */
function nearEnough(scored: Scored[]): Scored[] {
  const [best] = scored;
  if (!best) return [];
  const numbers = best.pairs.filter(isNumbering).map(({ word }) => word);
  return scored.filter(
    (book) =>
      numbers.every((at) => book.pairs.some(({ word }) => word === at)) &&
      (book.score >= NEAR_ENOUGH * best.score || isSurelyMeant(book)),
  );
}

/** It has every word, if only in its description. */
function isSurelyMeant(book: Scored): boolean {
  return hasAllWords(book) && book.pairs.every(({ likeness }) => likeness >= LIKENESS.slip);
}
