import { fieldNamed, type OwnField } from '../../../catalogue/own-fields/field.js';
import { isOwnTarget, nameIn, ownTarget, type OwnTarget } from '../fields.js';
import { matchName } from '../header-names.js';
import { holderOf, settle, type Guess } from './guess.js';

/** For a heading such as `Level`, or our own export's `field:Level`. */
export function ownTargetOf(heading: string, fields: OwnField[]): OwnTarget | undefined {
  const field = fieldNamed(fields, isOwnTarget(heading) ? nameIn(heading) : heading);
  // Without its titles, nothing of a file would come in.
  return field && matchName(heading)?.field !== 'title' ? ownTarget(field.name) : undefined;
}

/** `recalled` are those that an earlier import settled, maybe before the library had the field. */
export function guessOwnFields(guesses: Guess[], recalled: Guess[], fields: OwnField[]): void {
  for (const guess of guesses) {
    const isOpen = !guess.target || (guess.target === 'extra' && recalled.includes(guess));
    const target = isOpen ? ownTargetOf(guess.name, fields) : undefined;
    if (target && !holderOf(guesses, target)) settle(guess, target, 'ownField');
  }
}
