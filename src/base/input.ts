// Pieces for the features' zod schemas. The text of each issue is a key of the message catalogue.
import { z } from 'zod';
import { Invalid, type Message, type MessageValues } from './errors.js';
import { cleanLine, cleanText } from './text/clean.js';
import { plainNumber } from './text/digits.js';

const MAX_INTEGER = 2 ** 31 - 1;

/** Limits count characters, where zod's own `max` would count an emoji twice. */
function upTo(max: number, clean: (text: string) => string): z.ZodString {
  return z
    .string()
    .overwrite(clean)
    .refine((text) => text.length <= max || [...text].length <= max, {
      error: 'input.tooLong',
      params: { max },
    });
}

export const singleLine = (max: number): z.ZodString => upTo(max, cleanLine);
export const paragraphs = (max: number): z.ZodString => upTo(max, cleanText);

/** An empty or missing field is null. */
export function optional<T extends z.ZodType>(schema: T): z.ZodType<z.output<T> | null> {
  const isBlank = (typed: unknown): boolean =>
    typed === undefined || (typeof typed === 'string' && cleanText(typed) === '');
  return z.preprocess((typed) => (isBlank(typed) ? null : typed), schema.nullable());
}

/** A whole number, also as it is typed: " 12 ", "１２", "−720". */
export function wholeNumber(min: number, max: number): z.ZodType<number> {
  const fromText = (typed: unknown): unknown => {
    if (typeof typed !== 'string') return typed;
    const digits = plainNumber(typed).trim().replace(/^[−–]/, '-');
    return /^-?\d+(\.0)?$/.test(digits) ? Number(digits) : typed;
  };
  const inRange = z.int({ error: 'input.wholeNumber' }).refine((n) => n >= min && n <= max, {
    error: 'input.outOfRange',
    params: { min, max },
  });
  return z.preprocess(fromText, inRange);
}

/** A record's id or version. */
export const serial = wholeNumber(1, MAX_INTEGER);

/** A ticked box sends a value; an empty one sends nothing. */
export const checkbox: z.ZodType<boolean> = z.preprocess(
  (sent) => sent === true || (typeof sent === 'string' && !/^(|0|false|off|no)$/i.test(sent)),
  z.boolean(),
);

/** A key that is sent once is text, and one that is repeated is an array: this gives an array. */
export function repeated<T extends z.ZodType>(schema: T): z.ZodType<z.output<T>[]> {
  return z.preprocess((sent) => (sent === undefined ? [] : [sent].flat()), z.array(schema));
}

/** For a form that is only a button. */
export const noFields = z.unknown();

export type Reading<T> = { ok: true; value: T } | { ok: false; errors: Record<string, Message> };

/** The value, or the first problem of each field. */
export function read<T>(schema: z.ZodType<T>, input: unknown): Reading<T> {
  const result = schema.safeParse(input, { error: fallbackKey });
  if (result.success) return { ok: true, value: result.data };

  const errors: Record<string, Message> = {};
  for (const issue of result.error.issues) {
    const values = issue.code === 'custom' ? (issue.params as MessageValues) : undefined;
    errors[String(issue.path[0] ?? '')] ??= { key: issue.message, values };
  }
  return { ok: false, errors };
}

/** The value, for callers with no form to send back. Throws the first problem. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const reading = read(schema, input);
  if (reading.ok) return reading.value;
  const [field = '', error] = Object.entries(reading.errors)[0] ?? [];
  throw new Invalid(error?.key ?? 'input.invalid', { label: field, ...error?.values }, field);
}

function fallbackKey(issue: z.core.$ZodRawIssue): string {
  const isEmpty = issue.input === undefined || issue.input === null || issue.input === '';
  return isEmpty ? 'input.required' : 'input.invalid';
}
