import type { Message } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Guess } from './guess.js';
import { areDaysOfOnePeriod } from './profile.js';

const short = (name: string) => firstCharacters(name, 60);

/** What a librarian should check in how the columns were understood. */
export function notesOn(guesses: Guess[]): Message[] {
  const doubts = guesses.flatMap(({ name, doubt, rival = '' }) =>
    doubt
      ? { key: `exchange.doubt.${doubt}`, values: { column: short(name), rival: short(rival) } }
      : [],
  );
  const areHeadingsUnknown = guesses.some(
    ({ target, reason }) => target === 'title' && reason === 'content',
  );
  const listing = (key: string, test: (guess: Guess) => boolean): Message[] => {
    const columns = guesses
      .filter(test)
      .slice(0, 20)
      .map(({ name }) => short(name));
    return columns.length > 0 ? [{ key, values: { columns: columns.join(', ') } }] : [];
  };
  return [
    ...doubts.slice(0, 20),
    ...listing(
      'exchange.note.notUnderstood',
      (guess) => areHeadingsUnknown && mayHaveAField(guess),
    ),
    ...listing(
      'exchange.note.private',
      ({ reason, profile }) => reason === 'private' && profile.filled > 0,
    ),
  ];
}

/** Prices, days, ticks and a few remarks are rightly extra fields. */
function mayHaveAField({ reason, profile }: Guess): boolean {
  if (reason !== 'unknown' || profile.filled < 0.5 || areDaysOfOnePeriod(profile)) return false;
  const isAmount = profile.values.every((text) => /^\W*\d+[.,]\d\d\W*$/.test(text));
  return !isAmount && profile.share('yesOrNo') < 0.8;
}
