import { groupBy } from '../batches.js';
import { DESCRIPTION } from '../fields.js';
import { isFiller } from '../fillers.js';
import { type Clue, type Reading, readingsOf } from './clues.js';
import { LIKENESS, likeness, NAMING_FIELDS } from './likeness.js';
import { slipsAtStart } from './slips.js';
import type { NearStore, PostingRow } from './store.js';

/** The index is in the order of its terms, so it lists those that share their first letters. */
const START = 3;
const MOST_GUESSES = 24;
const SHORTEST_HALF = 3;

/** Adds to a clue the catalogue's words that it may be a slip for, begin, or be made of. */
export async function addGuesses(store: NearStore, segments: number[], clue: Clue): Promise<void> {
  const { word } = clue;
  const letters = [...word.term];
  const startLength = Math.min(START, letters.length);
  const start = letters.slice(0, startLength).join('');
  const isUnknown = clue.readings.length === 0;

  const likeliest = (terms: string[]) =>
    terms
      .map((term) => ({ term, like: likeness(word, term) }))
      .filter(({ term, like }) => like > LIKENESS.faint && like < LIKENESS.form && !isFiller(term))
      .sort(
        (a, b) => b.like - a.like || a.term.length - b.term.length || (a.term < b.term ? -1 : 1),
      )
      .slice(0, MOST_GUESSES)
      .map(({ term }) => term);
  const listed = likeliest(await store.termsLike('search_terms', segments, word.term, start));
  const slips = slipsAtStart(word.term, startLength).filter(
    (term) =>
      term !== word.term && term.length > 1 && !word.forms.includes(term) && !isFiller(term),
  );
  const cuts = isUnknown ? letters.map((_, i) => i + 1).slice(0, -1) : [];
  const firsts = cuts
    .map((at) => letters.slice(0, at).join(''))
    .filter(isHalf)
    .reverse();
  const lasts = cuts.map((at) => letters.slice(at).join('')).filter(isHalf);

  const rows = await store.postings(segments, [
    ...new Set([...listed, ...slips, ...firsts, ...lasts]),
  ]);
  const guessed = new Set([...listed, ...slips]);
  const toReadings = (row: PostingRow) => readingsOf(word, [row], likeness(word, row.term));
  const guesses = rows.filter((row) => guessed.has(row.term) && isNaming(row)).flatMap(toReadings);
  const byTerm = groupBy(rows.filter(isNaming), ({ term }) => term);
  const known = (terms: string[]): Reading[] =>
    terms.flatMap((term) => {
      const share = term.length / word.term.length;
      return readingsOf(word, byTerm.get(term) ?? [], share * LIKENESS.joined);
    });
  clue.halves = [known(firsts), known(lasts)];
  clue.readings.push(...guesses);

  if (!isUnknown || guesses.length > 0) return;
  // No name has such a word, but a description may.
  const described = likeliest(
    await store.termsLike('description_terms', segments, word.term, start),
  );
  const more = described.length > 0 ? await store.postings(segments, described) : [];
  const inDescriptions = [...more, ...rows.filter((row) => guessed.has(row.term))];
  clue.readings.push(
    ...inDescriptions.filter(({ field }) => field === DESCRIPTION).flatMap(toReadings),
  );
}

const isNaming = ({ field }: PostingRow): boolean => NAMING_FIELDS.includes(field);
const isHalf = (term: string): boolean => term.length >= SHORTEST_HALF && !isFiller(term);
