// The library's own fields on a book's form.
import type { FormField, FormRows } from '../../web/form-rows.js';
import { typedValues, type Form, type FormValues } from '../../web/forms.js';
import { inUse, OWN_PREFIX, type OwnField, type OwnFieldDetails } from './field.js';
import { valuesAfter, type OwnValues } from './values.js';

const IN_A_ROW = 3;

/** By its id, so that a form which is open outlasts a new name. */
export const inputOf = ({ id }: OwnField): string => OWN_PREFIX + id;

/** A value that is not among the choices is offered too, or saving would lose it. */
export function controlOf(field: OwnFieldDetails, value = '', blank = ''): Omit<FormField, 'name'> {
  if (field.type !== 'choice') return {};
  const values = [...new Set(['', ...field.choices, value])];
  return { type: 'select', options: values.map((one) => ({ value: one, text: one || blank })) };
}

export function ownRows(fields: OwnField[], { values }: Form): FormRows {
  const inputs = inUse(fields).map((field) => {
    const name = inputOf(field);
    return { name, ...controlOf(field, values[name]) };
  });
  return Array.from({ length: Math.ceil(inputs.length / IN_A_ROW) }, (_, row) =>
    inputs.slice(row * IN_A_ROW, (row + 1) * IN_A_ROW),
  );
}

export function withOwnLabels<F extends Form>(fields: OwnField[], form: F): F {
  return { ...form, labels: new Map(fields.map((one) => [inputOf(one), one.name])) };
}

export function ownFormValues(fields: OwnField[], values: OwnValues): FormValues {
  return Object.fromEntries(fields.map((field) => [inputOf(field), values[field.id] ?? '']));
}

/** A field that the body leaves out keeps its value. */
export function typedOwnValues(fields: OwnField[], body: unknown, before: OwnValues): OwnValues {
  const sent = typedValues(body);
  const typed = fields.flatMap((field) => {
    const input = inputOf(field);
    const text = sent[input];
    return text === undefined ? [] : { field, text, input };
  });
  return valuesAfter(before, typed);
}
