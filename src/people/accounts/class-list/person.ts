import { z } from 'zod';
import type { Message } from '../../../base/errors.js';
import { optional, read } from '../../../base/input.js';
import { email as emailAddress, screenName } from '../../users/rules.js';
import {
  CLASS_LIST_FIELDS,
  USER_FIELDS,
  userFields,
  type ClassListFieldName,
  type UserDetails,
} from '../../users/user-fields.js';
import type { ColumnField, Columns } from './columns.js';
import { joinName, spokenName } from './names.js';
import type { ClassListTable } from './table.js';

type RowDetails = { [Name in ClassListFieldName]: UserDetails[Name] | null };

/** What a row says of someone. */
export interface Person extends RowDetails {
  line: number;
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
const ROUNDED_NUMBER = /^\d(?:[.,]\d+)?E\+\d+$/i;

export function peopleIn(
  { header, headerLine, rows }: ClassListTable,
  choices: ColumnChoices,
): Person[] {
  const first = choices.noHeader && headerLine ? [{ line: headerLine, cells: header }] : [];
  return [...first, ...rows].map((row) => personIn(row, choices));
}

function personIn({ line, cells }: ClassListTable['rows'][number], choices: ColumnChoices): Person {
  // Several columns may make one field, such as two surnames, or a year and a class.
  const cell = (field: ColumnField): string =>
    cells
      .filter((text, column) => choices.columns[column] === field && !PLACEHOLDER.test(text))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();

  // Still text: `checked` reads each by its field's rule.
  const texts = Object.fromEntries(CLASS_LIST_FIELDS.map((name) => [name, cell(name) || null]));
  const given = {
    ...(texts as RowDetails),
    fullName: spokenName(cell('fullName')) || joinName(cell('firstName'), cell('lastName')) || null,
    cardNumber: withoutDecimal(cell('cardNumber')) || null,
    group: withoutDecimal(cell('group')) || choices.group,
  };
  const person: Person = { line, ...given, email: null, warnings: [] };

  // Some schools' logins are addresses, which a screen name cannot be.
  if (given.screenName?.includes('@')) person.screenName = given.screenName.replace(/@.*/, '');
  if (ROUNDED_NUMBER.test(given.cardNumber ?? '')) {
    person.cardNumber = null;
    person.warnings.push({ key: 'accounts.row.rounded', values: { value: cell('cardNumber') } });
  }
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
