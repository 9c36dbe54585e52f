// Titles and names are both free text, so they are told apart by comparing the columns.
import type { Field } from '../fields.js';
import { hintsIn } from '../header-names.js';
import { type Guess, holderOf } from './guess.js';
import { areDaysOfOnePeriod, median } from './profile.js';

type Take = (guess: Guess, field: Field, doubt?: 'unsure' | 'names') => void;

const isText = ({ profile }: Guess) =>
  profile.share('words') >= 0.6 &&
  profile.share('yesOrNo') + profile.share('contact') + profile.share('callNumber') < 0.5;

function ranked(guesses: Guess[], field: Field, scoreOf: (guess: Guess) => number) {
  return guesses
    .map((guess) => ({
      guess,
      score: scoreOf(guess) + Number(hintsIn(guess.name).includes(field)),
    }))
    .sort((a, b) => b.score - a.score);
}

export function guessTitle(open: Guess[], take: Take): void {
  const texts = open.filter(isText);
  const candidates = texts.filter(({ profile }) => {
    const areWords = profile.values.length >= 10 && profile.share('oneWord') > 0.95;
    const isProse = profile.share('sentence') > 0.8 && texts.length > 1;
    return profile.filled >= 0.5 && profile.distinct >= 0.2 && !areWords && !isProse;
  });
  const [best, next] = ranked(candidates, 'title', ({ profile }) => {
    const against = 1.5 * profile.share('name') + profile.share('sentence') + profile.share('city');
    // Of a title and a line that cites it, the shorter.
    const length = median(profile.values.map((text) => text.length)) / 200;
    return (
      1.5 * profile.filled + profile.distinct + 0.3 * profile.share('titleWords') - against - length
    );
  });
  if (!best || best.guess.profile.share('name') >= 0.8) return;
  const isClose = next !== undefined && best.score - next.score < 0.25;
  take(best.guess, 'title', isClose || best.score < 1.5 ? 'unsure' : undefined);
}

export function guessAuthors(open: Guess[], all: Guess[], take: Take): void {
  // A name in few rows is rather a borrower's or a donor's.
  const texts = open.filter(
    (guess) => isText(guess) && guess.profile.filled >= 0.5 && guess.profile.share('city') < 0.4,
  );
  const [best, next] = ranked(
    texts,
    'authors',
    ({ profile }) => profile.share('name') * profile.filled,
  );
  if (!best || !holderOf(all, 'title')) return;
  const { profile } = best.guess;
  const areHeadingsKnown = holderOf(all, 'title')?.reason === 'heading';
  if (profile.share('name') < 0.5) {
    if (!areHeadingsKnown) guessNameParts(texts, all, take);
    return;
  }

  const hasDays = all.some((guess) => !guess.target && areDaysOfOnePeriod(guess.profile));
  const mayBeLoans = hasDays
    ? !holderOf(all, 'isbn', 'year', 'publisher')
    : holderOf(all, 'due', 'lent');
  const areFew = profile.values.length >= 20 && profile.distinct < 0.15;
  const isClose = next !== undefined && next.score > best.score * 0.7;
  const isUnsure = areHeadingsKnown || mayBeLoans || areFew || isClose || profile.filled < 0.8;
  take(best.guess, 'authors', isUnsure ? 'names' : undefined);
}

/** Single words: first names with the last names beside them, or last names alone. */
function guessNameParts(texts: Guess[], all: Guess[], take: Take): void {
  const words = texts.filter(
    ({ profile }) => profile.share('name') >= 0.25 && profile.distinct >= 0.3,
  );
  const [best] = words.toSorted((a, b) => b.profile.share('name') - a.profile.share('name'));
  if (!best) return;
  const beside = words.find((guess) => Math.abs(all.indexOf(guess) - all.indexOf(best)) === 1);
  if (!beside || best.profile.share('oneWord') < 0.6) return take(best, 'authors', 'names');
  take(best, 'authorFirstName', 'names');
  take(beside, 'authorLastName', 'names');
}
