import type { Field } from '../fields.js';
import { hintsIn, isBareName, matchName, namesMoreAuthors, UNSURE } from '../header-names.js';
import { type Guess, holderOf, settle } from './guess.js';
import { areDaysOfOnePeriod, median, numbersIn, type Profile } from './profile.js';
import type { Shape } from './shapes.js';

// prettier-ignore
const READS_AS: Partial<Record<Field, Shape>> = {
  title: 'readsAsText', authors: 'readsAsText', authorFirstName: 'readsAsText',
  translator: 'readsAsText', illustrator: 'readsAsText', editor: 'readsAsText',
  narrator: 'readsAsText', contributor: 'readsAsText',
  authorLastName: 'readsAsText', publisher: 'readsAsText', year: 'readsAsYear',
  pages: 'readsAsPages', copies: 'readsAsCount', language: 'readsAsLanguage', state: 'state',
  code: 'productCode',
};

/** What else must hold under a heading that may mean something else. */
const PROOFS: Partial<Record<Field, (profile: Profile) => boolean>> = {
  barcode: ({ distinct }) => distinct >= 0.8,
  // In a German list, "Kind" is the child who has the book.
  kind: (profile) =>
    profile.share('kind') > 0 || (profile.filled > 0.8 && profile.share('name') < 0.5),
  copies: (profile) => median(numbersIn(profile)) <= 100,
  tags: (profile) => profile.share('words') >= 0.5,
  borrower: (profile) => profile.share('yesOrNo') < 0.5,
  lent: (profile) => profile.share('readsAsDay') >= 0.3,
  due: (profile) => profile.share('readsAsDay') >= 0.3,
};

/** Settles the columns whose headings are known, unless their values say otherwise. */
export function guessByHeading(
  guesses: Guess[],
  { isFromProgram }: { isFromProgram: boolean },
): void {
  pairNameParts(guesses);
  const matches = guesses.flatMap((guess) => {
    const match = guess.target ? undefined : matchName(guess.name);
    // An empty "Location" gives way to a filled "Shelf".
    return match ? { guess, ...match, order: match.rank + (guess.profile.filled ? 0 : 1000) } : [];
  });
  const hasBorrower =
    holderOf(guesses, 'borrower') ?? matches.find(({ field }) => field === 'borrower');

  for (const { guess, field: named, rank } of matches.sort((a, b) => a.order - b.order)) {
    const { profile } = guess;
    const isSure = rank < UNSURE;
    const field = meantBy(named, profile, isSure);
    const holder = field === 'isbn' || field === 'tags' ? undefined : holderOf(guesses, field);
    if (field === 'lent' && !hasBorrower) continue;

    if (!(isFromProgram && isSure) && !agrees(field, guess, isSure)) {
      guess.reason = 'contradicted';
      if (isSure && !holder) guess.doubt = 'contradicted';
    } else if (!holder) settle(guess, field, field === named ? 'heading' : 'content');
    else if (!isBareName(guess.name)) {
      Object.assign(guess, { reason: 'second', rival: holder.name });
      const isQuestion =
        !isFromProgram && profile.filled > 0 && holder.reason === 'heading' && rank <= UNSURE;
      if (isQuestion && field !== 'sourceId') guess.doubt = 'second';
    }
  }
  for (const guess of guesses) {
    if (!guess.target && namesMoreAuthors(guess.name)) settle(guess, 'authors', 'heading');
  }
  checkNames(guesses);
}

function meantBy(named: Field, profile: Profile, isSure: boolean): Field {
  // What is scanned off the back of a book is its ISBN, and no barcode of one copy.
  if (named === 'barcode' && profile.share('isbn') > 0.5) return 'isbn';
  // A "classification" is a genre in many lists.
  return named === 'callNumber' && !isSure && profile.share('genre') >= 0.4 ? 'tags' : named;
}

function agrees(field: Field, { name, profile }: Guess, isSure: boolean): boolean {
  if (profile.filled === 0) return isSure || (field !== 'state' && field !== 'code');
  // A branch may be called after its town.
  if (
    field === 'place' &&
    !/branch|library|loca[lt]i|standort|ubica/i.test(name) &&
    profile.share('city') >= 0.5
  )
    return false;
  const shape = READS_AS[field];
  const share = shape ? profile.share(shape) : 1;
  if (isSure) return share >= 0.2 || profile.values.length < 4;

  const isMany = profile.values.length >= 5;
  if (field === 'title' && isMany && profile.share('name') >= 0.75) return false;
  if (/^date$/i.test(name) && isMany && areDaysOfOnePeriod(profile)) return false;
  return share >= 0.5 && (PROOFS[field]?.(profile) ?? true);
}

/** Beside a "First name", a "Name" or an "Author" of single words is the last name. */
function pairNameParts(guesses: Guess[]): void {
  const fieldOf = ({ target, name }: Guess) => target ?? matchName(name)?.field;
  const [first, last, whole] = (['authorFirstName', 'authorLastName', 'authors'] as const).map(
    (field) => guesses.find((guess) => fieldOf(guess) === field),
  );
  const part = first ?? last;
  if (!part || (first && last)) return;

  const other = whole ?? guesses.find(({ name }) => isBareName(name));
  if (!other || other.target || Math.abs(guesses.indexOf(other) - guesses.indexOf(part)) > 1)
    return;
  // A borrower's name would stand in few rows.
  const isOneName =
    other.profile.share('oneWord') >= 0.6 && part.profile.filled >= other.profile.filled * 0.7;
  const hasOtherTitle = guesses.some((guess) => guess !== other && fieldOf(guess) === 'title');
  if (whole ? !isOneName : !hasOtherTitle) return;
  settle(other, first ? 'authorLastName' : 'authorFirstName', 'heading');
  if (whole && holderOf(guesses, 'borrower', 'due')) other.doubt = 'names';
}

function checkNames(guesses: Guess[]): void {
  const authors = holderOf(guesses, 'authors');
  const isLoanList = holderOf(guesses, 'due') && !holderOf(guesses, 'borrower');
  for (const guess of guesses) {
    const { target, reason, name, profile } = guess;
    if (reason !== 'heading') continue;
    if (
      (target === 'authorFirstName' || target === 'authorLastName') &&
      !hintsIn(name).includes('authors')
    ) {
      // Beside an author's whole name, "First name" may well be a borrower's.
      if (authors) settle(guess, 'ignore', 'private');
      else if (isLoanList) guess.doubt = 'names';
    }
    const isSwapped = profile.values.length >= 3 && authors && authors.profile.share('name') < 0.45;
    if (target === 'title' && isSwapped && profile.share('name') >= 0.7)
      guess.doubt = 'titleIsNames';
  }
}
