import type { Field } from '../fields.js';
import { hintsIn, matchName, namesOtherThing } from '../header-names.js';
import { guessAuthors, guessTitle } from './by-text.js';
import { type Guess, holderOf, settle } from './guess.js';
import {
  areDaysOfOnePeriod,
  countsUp,
  isRowNumber,
  median,
  numbersIn,
  type Profile,
  shareOf,
} from './profile.js';

/** How well a column's values suit a field: 0 is not at all. */
type Rule = (profile: Profile) => number;

const MOST_COLUMNS = 100;

const atLeast = (least: number, share: number) => (share >= least ? share : 0);
const repeats = ({ distinct, values }: Profile) => distinct < 0.7 || values.length < 30;

/** The most telling come first, and take their column. */
const RULES: [Field, Rule][] = [
  ['state', (profile) => atLeast(0.8, profile.share('state'))],
  ['year', years],
  ['language', (profile) => atLeast(0.85, profile.share('language'))],
  ['callNumber', (profile) => atLeast(0.5, profile.share('callNumber'))],
  ['barcode', barcodes],
  ['copies', copies],
  ['pages', pages],
  [
    'publisher',
    (profile) => (profile.share('sentence') < 0.3 ? atLeast(0.25, profile.share('publisher')) : 0),
  ],
  ['place', (profile) => (repeats(profile) ? atLeast(0.6, profile.share('place')) : 0)],
  ['tags', genres],
];

/** Where the other headings are understood, numbers and codes under an unknown one are something else. */
const NEED_A_HINT: Field[] = ['barcode', 'copies', 'pages', 'language'];

/** Settles what it can of the columns that are left, from the look of their values. */
export function guessByContent(guesses: Guess[]): void {
  const areHeadingsKnown = holderOf(guesses, 'title')?.reason === 'heading';
  // A column that the user left out takes part, so that the next best does not take its field.
  const open = guesses.slice(0, MOST_COLUMNS).filter((guess) => {
    const { name, profile, target, reason } = guess;
    const isLeft = reason === 'choice' && (target === 'extra' || target === 'ignore');
    if (profile.filled === 0 || reason === 'second' || (target && !isLeft)) return false;
    if (!isRowNumber(profile)) return !namesOtherThing(name) || matchName(name) !== undefined;
    guess.reason ??= 'rowNumber';
    return false;
  });
  const take = (guess: Guess, field: Field, doubt?: 'unsure' | 'names') => {
    open.splice(open.indexOf(guess), 1);
    if (!guess.target) settle(guess, field, 'content', doubt ?? guess.doubt);
  };

  for (const [field, rule] of RULES) {
    if (holderOf(guesses, field)) continue;
    const isHinted = ({ name }: Guess) => hintsIn(name).includes(field);
    const [best, next] = open
      .filter((guess) => !areHeadingsKnown || !NEED_A_HINT.includes(field) || isHinted(guess))
      .map((guess) => ({ guess, score: rule(guess.profile) * (isHinted(guess) ? 2 : 1) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    if (!best) continue;
    const { profile } = best.guess;
    const isClose = next !== undefined && next.score > best.score * 0.7;
    // Remarks such as "left in room 4" stand in few rows.
    const isThin =
      profile.filled < 0.5 &&
      profile.share('words') > 0.5 &&
      field !== 'state' &&
      field !== 'language';
    const isOdd = areHeadingsKnown && field !== 'state' && !isHinted(best.guess);
    take(best.guess, field, isClose || isThin || isOdd ? 'unsure' : undefined);
  }

  // "Subject area" and "Main genre"
  for (const guess of open.filter(({ name }) => hintsIn(name).includes('tags'))) {
    const { profile } = guess;
    if (profile.share('words') >= 0.8 && profile.distinct < 0.3) take(guess, 'tags');
  }

  // A file of open loans has no titles.
  const isOfLoans =
    holderOf(guesses, 'barcode') && holderOf(guesses, 'borrower') && !holderOf(guesses, 'authors');
  if (!holderOf(guesses, 'title')) {
    if (isOfLoans) return;
    guessTitle(open, take);
  }
  if (!holderOf(guesses, 'authors', 'authorLastName')) guessAuthors(open, guesses, take);
}

function years(profile: Profile): number {
  if (profile.share('date') >= 0.8) return areDaysOfOnePeriod(profile) ? 0 : 0.8;
  const isNumbering = countsUp(profile) && profile.values.length > 5;
  return isNumbering ? 0 : atLeast(0.7, profile.share('year') + profile.share('date'));
}

/** "Folio Jeunesse" is no genre. */
function genres(profile: Profile): number {
  return repeats(profile) && profile.share('publisher') < 0.1
    ? atLeast(0.5, profile.share('genre'))
    : 0;
}

/** Each is different, and all are made alike. */
function barcodes(profile: Profile): number {
  const { values, distinct, filled } = profile;
  const length = median(values.map((text) => text.length));
  const areAlike = shareOf(values, (text) => text.length === length) >= 0.9;
  const isPlainNumber = shareOf(values, (text) => /^[1-9]\d*$/.test(text)) === 1;
  const isShort = length < 4 || (isPlainNumber && length < 6 && !countsUp(profile));
  const isOther = profile.share('date') > 0.2 || profile.share('isbn') > 0.5;
  if (distinct < 0.95 || filled < 0.7 || !areAlike || isShort || isOther) return 0;
  return atLeast(0.9, profile.share('code'));
}

/** Mostly 1, unlike a rating; and in every row, unlike a number in a series. */
function copies(profile: Profile): number {
  const numbers = numbersIn(profile);
  const isCount = profile.share('integer') >= 0.9 && profile.filled >= 0.8;
  if (!isCount || shareOf(numbers, (n) => n >= 1 && n <= 60) < 0.9) return 0;
  return atLeast(
    0.45,
    shareOf(numbers, (n) => n === 1),
  );
}

function pages(profile: Profile): number {
  if (profile.share('extent') >= 0.8 && profile.share('callNumber') < 0.5) {
    return shareOf(profile.values, (text) => /\d ?(?:[pshс页頁쪽])/i.test(text)) >= 0.8 ? 1 : 0;
  }
  const numbers = numbersIn(profile);
  const arePrices =
    numbers.length >= 5 && shareOf(numbers, (n) => n % 5 === 0 || n % 10 === 9) > 0.8;
  const middle = median(numbers);
  if (profile.share('integer') < 0.9 || middle < 60 || middle > 700) return 0;
  return arePrices || countsUp(profile)
    ? 0
    : atLeast(
        0.9,
        shareOf(numbers, (n) => n < 1500),
      );
}
