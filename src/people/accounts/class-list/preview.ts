// What the preview page shows, in words.
import type { Message, MessageValues } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Translator } from '../../../platform/messages/translator.js';
import type { Wording } from '../../../platform/messages/wording.js';
import { emailKey } from '../../users/keys.js';
import { distinctTypes, knownType } from '../../users/borrower-types.js';
import { SWITCHED_FIELDS, type SwitchedFieldName } from '../../users/user-fields.js';
import { personName } from './match.js';
import type { RowOutcome, Plan, RowPlan } from './plan.js';
import type { ClassListFile } from './read.js';

/** Rows that need no decision are shown up to this many. */
const PLAIN_ROWS = 200;
const MOST_NOTES = 10;

interface ShownRow {
  line: number;
  name: string;
  screenName: string;
  group: string | null;
  cardNumber: string | null;
  /** Such as "Phone: 555 0100". */
  details: string[];
  outcome: RowOutcome;
  isGuess: boolean;
  /** A disabled account has this name. */
  mayReturn: boolean;
  remarks: string[];
}

export interface ShownRows {
  rows: ShownRow[];
  /** How many are not shown. */
  more: number;
}

export function describeNotes(notes: ClassListFile['notes'], t: Translator): string[] {
  return notes.slice(0, MOST_NOTES).map(({ key, values, line }) => {
    const text = t(key, values);
    return line ? t('accounts.import.atLine', { line, text }) : text;
  });
}

/** A misspelt type would lend by the wrong rule. */
export function describeUnknownTypes({ steps }: Plan, known: string[], words: Wording): string[] {
  const given = steps.map(({ problem, person }) => (problem ? null : person.borrowerType));
  const unknown = distinctTypes(given).filter((type) => !knownType(type, known));
  if (unknown.length === 0) return [];
  const types = words.format.brief(unknown, MOST_NOTES);
  return [words.t('accounts.import.unknownTypes', { types, count: unknown.length })];
}

export function describeRows({ steps }: Plan, words: Wording): ShownRows {
  const { t } = words;
  const sorted = steps.toSorted((one, other) => urgency(other) - urgency(one));
  const shown = steps.filter((step) => urgency(step) > 0).length + PLAIN_ROWS;

  const rows = sorted.slice(0, shown).map((step) => ({
    line: step.person.line,
    name: firstCharacters(personName(step.person), 100),
    screenName: step.screenName,
    group: step.person.group,
    cardNumber: step.person.cardNumber,
    details: SWITCHED_FIELDS.flatMap((name) => {
      const value = step.problem ? null : step.person[name];
      return value ? t('accounts.row.detail', labelled(name, value, words)) : [];
    }),
    outcome: step.outcome,
    isGuess: step.isGuess ?? false,
    mayReturn: step.leaver !== undefined,
    remarks: remarksOn(step, words).map(({ key, values }) => t(key, values)),
  }));
  return { rows, more: steps.length - rows.length };
}

function labelled(name: SwitchedFieldName, text: string, { t, format }: Wording): MessageValues {
  const short = firstCharacters(text, 60);
  const value = name === 'memberUntil' ? format.day(text) : short + (short === text ? '' : '…');
  return { label: t(`users.fields.${name}`), value };
}

function keepsOtherEmail({ person, user }: RowPlan): boolean {
  return !!user?.email && !!person.email && emailKey(user.email) !== emailKey(person.email);
}

function urgency(step: RowPlan): number {
  const { problem, person, user, changes, isGuess, leaver } = step;
  if (problem) return 3;
  // An old list would take back a renewal.
  const isShortened = changes.memberUntil && changes.memberUntil < (user?.memberUntil ?? '');
  if (person.warnings.length > 0 || isShortened) return 2;
  return isGuess || leaver || keepsOtherEmail(step) ? 1 : 0;
}

function remarksOn(step: RowPlan, words: Wording): Message[] {
  const { t } = words;
  const { problem, person, user, leaver, changes } = step;
  if (problem) {
    const label = problem.field ? t(`users.fields.${problem.field}`) : '';
    return [{ key: problem.key, values: { label, ...problem.values } }];
  }
  const remarks = [...person.warnings];
  if (user?.group && changes.group) {
    remarks.push({ key: 'accounts.row.moves', values: { group: user.group } });
  }
  if (user?.cardNumber && changes.cardNumber) {
    remarks.push({ key: 'accounts.row.newCard', values: { cardNumber: user.cardNumber } });
  }
  for (const name of SWITCHED_FIELDS) {
    const old = user?.[name];
    if (old && changes[name]) {
      remarks.push({ key: 'accounts.row.replaces', values: labelled(name, old, words) });
    }
  }
  if (keepsOtherEmail(step)) {
    remarks.push({ key: 'accounts.row.emailStays', values: { email: user?.email ?? '' } });
  }
  if (user?.note && person.note && person.note !== user.note) {
    remarks.push({ key: 'accounts.row.noteStays' });
  }
  if (leaver) {
    const account = [leaver.screenName, leaver.group].filter(Boolean).join(', ');
    remarks.push({ key: 'accounts.row.leaver', values: { account } });
  } else if (user?.status === 'disabled') remarks.push({ key: 'accounts.row.disabled' });
  return remarks;
}
