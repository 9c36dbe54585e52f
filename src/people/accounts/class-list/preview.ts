// What the preview page shows, in words.
import type { Message } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Translator } from '../../../platform/messages/translator.js';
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

export function describeRows({ steps }: Plan, t: Translator): ShownRows {
  const sorted = steps.toSorted((one, other) => urgency(other) - urgency(one));
  const shown = steps.filter((step) => urgency(step) > 0).length + PLAIN_ROWS;

  const rows = sorted.slice(0, shown).map((step) => ({
    line: step.person.line,
    name: firstCharacters(personName(step.person), 100),
    screenName: step.screenName,
    group: step.person.group,
    cardNumber: step.person.cardNumber,
    outcome: step.outcome,
    isGuess: step.isGuess ?? false,
    mayReturn: step.leaver !== undefined,
    remarks: remarksOn(step, t).map(({ key, values }) => t(key, values)),
  }));
  return { rows, more: steps.length - rows.length };
}

function urgency({ problem, person, isGuess, leaver }: RowPlan): number {
  if (problem) return 3;
  if (person.warnings.length > 0) return 2;
  return isGuess || leaver ? 1 : 0;
}

function remarksOn(step: RowPlan, t: Translator): Message[] {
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
  if (leaver) {
    const account = [leaver.screenName, leaver.group].filter(Boolean).join(', ');
    remarks.push({ key: 'accounts.row.leaver', values: { account } });
  } else if (user?.status === 'disabled') remarks.push({ key: 'accounts.row.disabled' });
  return remarks;
}
