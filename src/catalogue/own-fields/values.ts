// Every value is stored as text. One that stops fitting, when its field changes, stays as it is.
import { Invalid, type Message } from '../../base/errors.js';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import { plainNumber } from '../../base/text/digits.js';
import { fold } from '../../base/text/fold.js';
import { OWN_LIMITS, type OwnField, type OwnFieldDetails } from './field.js';

/** By the field's id. A field that is empty is left out. */
export type OwnValues = Record<string, string>;

type Kind = Pick<OwnFieldDetails, 'type' | 'choices'>;

const NUMBER = /^([-+]?)(\d*)(?:[.,](\d+))?$/;
/** A thousand in some languages, and one in others. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2},\d{3}$/;
/** As many as a JSON number or a spreadsheet holds exactly. */
const MOST_DIGITS = 15;

/** In its shortest form, so that "４,50" is "4.5". */
export function readNumber(text: string): string | undefined {
  const typed = plainNumber(text).replace(/^[−–]/, '-');
  const [, sign, whole = '', fraction = ''] = NUMBER.exec(typed) ?? [];
  if (whole + fraction === '' || AMBIGUOUS.test(typed)) return undefined;
  const [before, after] = [whole.replace(/^0+/, ''), fraction.replace(/0+$/, '')];
  if (before.length + after.length > MOST_DIGITS) return undefined;
  const digits = (before || '0') + (after && `.${after}`);
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

/** The text as the field stores it, or undefined if it does not fit. */
export function readValue({ type, choices }: Kind, text: string): string | undefined {
  const line = cleanLine(text);
  if (!line) return undefined;
  if (type === 'number') return readNumber(line);
  if (type === 'text') return firstCharacters(line, OWN_LIMITS.value) === line ? line : undefined;
  if (choices.includes(line)) return line;
  const folded = fold(line);
  return choices.find((choice) => fold(choice) === folded);
}

export function whyUnfit({ name, type, choices }: OwnFieldDetails): Required<Message> {
  const listed = choices.join(', ');
  const shown = firstCharacters(listed, 200);
  const values = { name, max: OWN_LIMITS.value, choices: shown === listed ? shown : `${shown}…` };
  return { key: `ownFields.unfit.${type}`, values };
}

/** What someone typed, as it is stored; undefined if it is blank. A refusal names `input`. */
export function requireValue(
  field: OwnFieldDetails,
  text: string,
  input: string,
): string | undefined {
  const value = readValue(field, text);
  if (value !== undefined || cleanLine(text) === '') return value;
  const { key, values } = whyUnfit(field);
  throw new Invalid(key, values, input);
}

export function withValue(values: OwnValues, id: number | string, value?: string): OwnValues {
  const others = Object.entries(values).filter(([other]) => other !== String(id));
  return Object.fromEntries(value === undefined ? others : [...others, [id, value]]);
}

/** The values after what was typed for some fields. One that is sent back as it was is not checked. */
export function valuesAfter(
  before: OwnValues,
  typed: { field: OwnField; text: string; input: string }[],
): OwnValues {
  let values = before;
  for (const { field, text, input } of typed) {
    if (cleanLine(text) === (before[field.id] ?? '')) continue;
    if (field.isDeleted)
      throw new Invalid('ownFields.deletedMeanwhile', { name: field.name, text });
    values = withValue(values, field.id, requireValue(field, text, input));
  }
  return values;
}

/** Those of the fields that have a value, in order, each with it. */
export function filledIn(fields: OwnField[], values: OwnValues): [OwnField, string][] {
  return fields.flatMap((field): [OwnField, string][] => {
    const text = values[field.id];
    return text ? [[field, text]] : [];
  });
}

/** For JSON and spreadsheets, where a number is one. */
export function typedValue({ type }: Kind, text: string): string | number {
  const isNumber = type === 'number' && readNumber(text) === text && String(Number(text)) === text;
  return isNumber ? Number(text) : text;
}

export function valuesByName(
  fields: OwnField[],
  values: OwnValues,
): Record<string, string | number> {
  return Object.fromEntries(
    filledIn(fields, values).map(([field, text]) => [field.name, typedValue(field, text)]),
  );
}
