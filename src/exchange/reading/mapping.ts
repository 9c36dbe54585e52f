import { Invalid, type Message } from '../../base/errors.js';
import { fieldNamed, type OwnField } from '../../catalogue/own-fields/field.js';
import { guessByContent } from './columns/by-content.js';
import { guessByHeading } from './columns/by-heading.js';
import { type Guess, holderOf, settle, takesOneColumn } from './columns/guess.js';
import { EXTRA_PREFIX, isChosen, isPrivate } from './columns/kept.js';
import { guessKinds } from './columns/kinds.js';
import { notesOn } from './columns/notes.js';
import { guessOwnFields } from './columns/own.js';
import { guessPrice } from './columns/price.js';
import { profileOf } from './columns/profile.js';
import type { Column, ReadOptions, Reason, Remembered } from './entry.js';
import { isOwnTarget, nameIn, ownTarget, type Target } from './fields.js';
import { matchName, nameKey, namesOtherThing } from './header-names.js';
import { namesPrices } from './price-heading.js';
import { type Program, targetIn } from './program.js';

export { EXTRA_PREFIX };

/** Where each column goes: as the user says, else as the program has it, else by name and content. */
export function mapColumns(
  names: string[],
  sample: string[][],
  program: Program,
  options: ReadOptions,
): { columns: Column[]; notes: Message[] } {
  const guesses: Guess[] = names.map((name, i) => ({ name, profile: profileOf(sample, i) }));
  const recalled = applyChoices(guesses, options);
  guessOwnFields(guesses, recalled, options.ownFields ?? []);
  applyProgram(guesses, program);
  const isFromProgram = program.marks.length > 0;
  guessByHeading(guesses, { isFromProgram });
  guessKinds(guesses, options.ownKinds);
  if (options.currency) guessPrice(guesses, options.currency);

  const isOpen = ({ target }: Guess) => !target;
  if (!holderOf(guesses, 'isbn')) {
    const isbns = guesses.filter((guess) => isOpen(guess) && guess.profile.share('isbn') > 0.5);
    for (const guess of isbns) settle(guess, 'isbn', 'content');
  }
  for (const guess of guesses.filter(isOpen)) {
    if (isPrivate(guess.name) || guess.profile.share('contact') > 0.5)
      settle(guess, 'ignore', 'private');
  }
  // What a known program's description leaves open has no field.
  if (!isFromProgram) guessByContent(guesses);

  for (const guess of recalled) guess.reason = 'remembered';
  const columns = guesses.map((guess, i): Column => {
    const { name } = guess;
    const reason = (guess.reason ??= whyLeftOver(name, options));
    const target = guess.target ?? 'extra';
    const examples = [...new Set(sample.flatMap((cells) => cells[i]?.trim() || []))].slice(0, 3);
    return target === 'extra' && options.keepExtra === false && !isChosen(guess)
      ? { name, target: 'ignore', reason: 'noExtra', examples }
      : { name, target, reason, examples };
  });
  return { columns, notes: notesOn(guesses) };
}

function whyLeftOver(name: string, { currency }: ReadOptions): Reason {
  if (!currency && namesPrices(name)) return 'noCurrency';
  return namesOtherThing(name) || matchName(name) ? 'noField' : 'unknown';
}

export function choicesIn(columns: Column[], hasHeader: boolean | undefined): Remembered | null {
  const chosen = columns.flatMap((column, i) =>
    isChosen(column) ? [[i + 1, column.target] as const] : [],
  );
  if (chosen.length === 0 && hasHeader === undefined) return null;
  return { hasHeader, mapping: Object.fromEntries(chosen) };
}

/** Gives those that are as an earlier import had them. */
function applyChoices(guesses: Guess[], options: ReadOptions): Guess[] {
  const { mapping = {}, remembered, ownFields = [] } = options;
  for (const [column, target] of Object.entries(mapping)) {
    if (target === 'price' && !options.currency) throw new Invalid('copies.price.noCurrency');
    settle(columnCalled(column, guesses), asItStands(target, ownFields) ?? 'extra', 'choice');
  }
  const recalled = guesses.filter((guess, i) => {
    const target = asItStands(remembered?.mapping[i + 1], ownFields);
    if (!target || guess.target || isOverruled(target, guesses)) return false;
    settle(guess, target, 'choice');
    return true;
  });
  for (const guess of guesses) {
    const first = guess.target && takesOneColumn(guess.target) && holderOf(guesses, guess.target);
    if (first && first !== guess) Object.assign(guess, { doubt: 'both', rival: first.name });
  }
  return recalled;
}

/** None for an own field that has been renamed or deleted since it was chosen. */
function asItStands(target: Target | undefined, ownFields: OwnField[]): Target | undefined {
  if (!target || !isOwnTarget(target)) return target;
  const field = fieldNamed(ownFields, nameIn(target));
  return field && ownTarget(field.name);
}

function applyProgram(guesses: Guess[], program: Program): void {
  const chosen = guesses.filter(({ target }) => target);
  for (const guess of guesses.filter(({ target }) => !target)) {
    const isLabelled = guess.name.startsWith(EXTRA_PREFIX) || isOwnTarget(guess.name);
    const target = isLabelled ? 'extra' : targetIn(program, guess.name);
    if (!target) continue;
    if (isOverruled(target, chosen)) settle(guess, 'extra', 'second');
    else settle(guess, target, 'program');
  }
}

function isOverruled(target: Target, guesses: Guess[]): boolean {
  return takesOneColumn(target) && holderOf(guesses, target) !== undefined;
}

function columnCalled(column: string, guesses: Guess[]): Guess {
  const guess = /^\d+$/.test(column)
    ? guesses[Number(column) - 1]
    : guesses.find(({ name }) => nameKey(name) === nameKey(column));
  if (guess) return guess;
  const columns = guesses.map(({ name }) => name).join(', ');
  throw new Invalid('exchange.unknownColumn', { column, columns });
}
