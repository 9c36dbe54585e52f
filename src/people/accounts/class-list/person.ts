import { z } from 'zod';
import type { Message } from '../../../base/errors.js';
import { optional, read } from '../../../base/input.js';
import { TOTAL } from '../../../base/text/totals.js';
import { dayOrderUnder } from '../../../base/text/written-day.js';
import { email as emailAddress, screenName } from '../../users/rules.js';
import {
  CLASS_LIST_FIELDS,
  USER_FIELDS,
  userFields,
  type ClassListFieldName,
  type UserDetails,
} from '../../users/user-fields.js';
import type { ColumnField, Columns } from './column-fields.js';
import { joinName, spokenName } from './names.js';
import { layoutOf, type Layout } from './programs.js';
import {
  dayOrderAmong,
  ROUNDED_NUMBER,
  switchedValues,
  type ListFacts,
} from './switched-values.js';
import { withoutHeader, type ClassListTable } from './table.js';

type RowDetails = { [Name in ClassListFieldName]: UserDetails[Name] | null };

/** What a row says of someone. */
export interface Person extends RowDetails {
  line: number;
  /** Without the "van der", which 0.1.0 left out of the accounts that it made. */
  shortName?: string;
  /** What was left out. */
  warnings: Message[];
  /** Why the row cannot be used, and the field at fault. */
  problem?: Message & { field?: string };
}

export interface ColumnChoices {
  columns: Columns;
  /** For those whose row names none. */
  group: string | null;
  /** The row that was taken for headings is a person too. */
  noHeader: boolean;
}

type OtherRules = Pick<typeof userFields.rules, Exclude<ClassListFieldName, 'screenName'>>;

const otherRules = Object.fromEntries(
  userFields.names
    .filter((name) => name !== 'screenName' && USER_FIELDS[name].classList)
    .map((name) => [name, userFields.rules[name]]),
) as OtherRules;

// A row needs no screen name, since one can be made from the full name.
const personInput = z.object({ ...otherRules, screenName: optional(screenName) });

const PLACEHOLDER = /^(?:[-–—?]+|n\/a)$/i;
const INACTIVE =
  /^(?:tobedeleted|false|no|nein|non|disabled|pending|deleted|left|withdrawn|ina[ck]ti(?:ve?|f|vo))$/i;
const GROUPED_NUMBER = /^\d{1,3}(?:[,.' ]\d{3})+$/;

export function peopleIn(
  table: ClassListTable,
  choices: ColumnChoices,
  borrowerTypes: string[] = [],
): Person[] {
  const layout = layoutOf(table);
  const { rows } = choices.noHeader ? withoutHeader(table) : table;
  const until = choices.columns.indexOf('memberUntil');
  const dates = rows.map(({ cells }) => cells[until] ?? '');
  const dayOrder = dayOrderUnder(table.header[until]) ?? dayOrderAmong(dates);
  const facts = { borrowerTypes, dayOrder };
  return rows.map((row) => personIn(row, choices, facts, layout));
}

function personIn(
  row: ClassListTable['rows'][number],
  choices: ColumnChoices,
  facts: ListFacts,
  { mend, isExact }: Partial<Layout> = {},
): Person {
  const { line } = row;
  const cells = mend ? row.cells.map(mend) : row.cells;
  const cellsOf = (field: ColumnField): string[] =>
    cells.filter(
      (text, column) =>
        choices.columns[column] === field && text && (isExact || !PLACEHOLDER.test(text)),
    );
  // Several columns may make one field, such as two surnames, or a year and a class.
  const cell = (field: ColumnField): string => cellsOf(field).join(' ').replace(/\s+/g, ' ').trim();

  // Still text: `checked` reads each by its field's rule.
  const texts = Object.fromEntries(CLASS_LIST_FIELDS.map((name) => [name, cell(name) || null]));
  const lastName = `${cell('namePrefix')} ${cell('lastName')}`.trim();
  const mended = {
    fullName: spokenName(cell('fullName')) || joinName(cell('firstName'), lastName) || null,
    cardNumber: withoutDecimal(cell('cardNumber')) || null,
    group: withoutDecimal(cell('group')) || null,
  };
  const given = { ...(texts as RowDetails), ...(!isExact && mended) };
  given.group ??= choices.group;
  const { values, warnings } = switchedValues(cellsOf, facts);
  const person: Person = { line, ...given, ...values, email: null, warnings };
  if (cell('namePrefix')) person.shortName = joinName(cell('firstName'), cell('lastName'));
  const leaving = cells.find(
    (text, column) => choices.columns[column] === 'status' && INACTIVE.test(text),
  );
  if (leaving)
    return { ...person, problem: { key: 'accounts.row.inactive', values: { value: leaving } } };
  if (!isExact && TOTAL.test(given.fullName ?? ''))
    return { ...person, problem: { key: 'accounts.row.total' } };

  // Some schools' logins are addresses, which a screen name cannot be.
  if (given.screenName?.includes('@')) person.screenName = given.screenName.replace(/@.*/, '');
  if (!isExact && ROUNDED_NUMBER.test(given.cardNumber ?? '')) {
    person.cardNumber = null;
    person.warnings.push({ key: 'accounts.row.rounded', values: { value: cell('cardNumber') } });
  }
  if (!isExact && GROUPED_NUMBER.test(given.cardNumber ?? ''))
    person.warnings.push({ key: 'accounts.row.grouped', values: { value: cell('cardNumber') } });
  const email = emailAddress.safeParse(cell('email'));
  if (email.success) person.email = email.data;
  else if (cell('email')) {
    person.warnings.push({ key: 'accounts.row.email', values: { value: cell('email') } });
  }

  return checked(person);
}

function checked(person: Person): Person {
  const reading = read(personInput, person);
  if (!reading.ok) {
    const [problem] = Object.entries(reading.errors).map(([field, error]) => ({ ...error, field }));
    return { ...person, problem };
  }
  const { fullName, screenName } = reading.value;
  if (screenName || /\p{L}/u.test(fullName ?? '')) return { ...person, ...reading.value };
  return { ...person, problem: { key: 'accounts.row.noName' } };
}

/** Some programs write the number 42 as "42.0". */
function withoutDecimal(text: string): string {
  return text.replace(/^(\d+)\.0$/, '$1');
}
