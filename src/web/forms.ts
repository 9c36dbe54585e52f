import type { z } from 'zod';
import {
  Conflict,
  Invalid,
  Refusal,
  TooLarge,
  TooManyAttempts,
  type Message,
} from '../base/errors.js';
import { read } from '../base/input.js';
import { statusOf } from './errors.js';

export type FormValues = Record<string, string>;

/** What the partials `_field` and `_error-summary` show. */
export interface Form {
  /** A field's label is the message `SCOPE.fields.NAME`, and its hint `SCOPE.hints.NAME`. */
  scope: string;
  values: FormValues;
  /** By field. One that concerns the whole form has the empty name. */
  errors: Record<string, Message>;
  /** For fields that the library has named itself. */
  labels?: Map<string, string>;
}

export interface FailedForm extends Form {
  ok: false;
  status: number;
  /** Set if it was the action that refused. */
  refusal?: Refusal;
}

export type Submitted<Result> = FailedForm | (Form & { ok: true; result: Result });

export interface FormDefinition<Value> {
  schema: z.ZodType<Value>;
  fill(values?: FormValues): Form;
  /** Reads the body and acts on it. If either is refused, the form comes back as it was typed. */
  submit<Result>(body: unknown, act: (value: Value) => Promise<Result>): Promise<Submitted<Result>>;
}

export function defineForm<Value>(scope: string, schema: z.ZodType<Value>): FormDefinition<Value> {
  return {
    schema,
    fill: (values = {}) => ({ scope, values, errors: {} }),

    async submit(body, act) {
      const form = { scope, values: typedValues(body), errors: {} };
      const reading = read(schema, body ?? {});
      if (!reading.ok) return { ...form, ok: false, status: 422, errors: reading.errors };

      try {
        return { ...form, ok: true, result: await act(reading.value) };
      } catch (error) {
        if (!canBeMended(error)) throw error;
        const status = error.field ? 422 : statusOf(error);
        return {
          ...form,
          ok: false,
          status,
          refusal: error,
          errors: { [error.field ?? '']: error },
        };
      }
    },
  };
}

/** The text fields of a body. */
export function typedValues(body: unknown): FormValues {
  const fields = Object.entries(typeof body === 'object' && body ? body : {});
  return Object.fromEntries(fields.filter(([, value]) => typeof value === 'string'));
}

function canBeMended(error: unknown): error is Refusal {
  return [Invalid, Conflict, TooLarge, TooManyAttempts].some((kind) => error instanceof kind);
}
