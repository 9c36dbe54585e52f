// The kinds of value that a field of a record can have.
import { z } from 'zod';
import { optional, paragraphs, singleLine, wholeNumber } from '../input.js';

export interface FieldType<Value = unknown, Stored = unknown> {
  /** Reads what a form, the API or a look-up sends. */
  rule: z.ZodType<Value>;
  /** What the API answers with. */
  shape: z.ZodType<Value>;
  /** The value of a field that nobody has filled in. */
  empty: Value;
  /** For text: whether it may have line breaks, and the most characters that it may have. */
  text?: { isMultiline: boolean; limit: number };
  toColumn(value: Value): Stored;
  fromColumn(stored: Stored): Value;
  /** As a form shows it. */
  toText(value: Value): string;
}

/** A value that is stored as it is. */
export function scalar<Value extends string | number | null>(
  rule: z.ZodType<Value>,
  shape: z.ZodType<Value>,
  empty: Value,
): FieldType<Value, Value> {
  return {
    rule,
    shape,
    empty,
    toColumn: (value) => value,
    // `dustjacket check` also reads a database that does not have the column yet.
    fromColumn: (stored) => stored ?? empty,
    toText: (value) => String(value ?? ''),
  };
}

export type OptionalText = FieldType<string | null, string | null>;

export function optionalText(rule: z.ZodType<string>): OptionalText {
  return scalar(optional(rule), z.string().nullable(), null);
}

export function requiredLine(limit: number): FieldType<string, string> {
  return {
    ...scalar(singleLine(limit).min(1), z.string(), ''),
    text: { isMultiline: false, limit },
  };
}

export function optionalLine(limit: number): OptionalText {
  return { ...optionalText(singleLine(limit)), text: { isMultiline: false, limit } };
}

export function optionalParagraphs(limit: number): OptionalText {
  return { ...optionalText(paragraphs(limit)), text: { isMultiline: true, limit } };
}

export function optionalNumber(min: number, max: number): FieldType<number | null, number | null> {
  return scalar(optional(wholeNumber(min, max)), z.int().nullable(), null);
}
