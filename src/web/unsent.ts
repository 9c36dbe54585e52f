// A form that failed for a reason outside it, such as an ended session, is shown with the error.
import type { FastifyRequest } from 'fastify';
import { formDisplayIn } from './form-display.js';
import { formKeyIn } from './form-key.js';
import type { Form } from './forms.js';
import { fieldsOf, uploadIn } from './uploads.js';

export interface Unsent {
  /** Has only the scope, for the key of a second try. */
  form: Form;
  /** All that a second try sends. */
  fields: { name: string; value: string }[];
  /** Those of them that a person typed. */
  typed: { label: string; value: string }[];
  fileNames: string[];
  /** Whether a password or code was typed, which a second try goes without. */
  hadSecret: boolean;
}

const isSecret = (name: string): boolean => /password|^(code|pin|clientSecret)$/i.test(name);

function textFields(body: unknown): Unsent['fields'] {
  return Object.entries(fieldsOf(body))
    .filter(([name]) => name !== 'formKey' && !isSecret(name))
    .flatMap(([name, sent]) =>
      [sent].flat().flatMap((value) => (typeof value === 'string' ? { name, value } : [])),
    );
}

/** Whether it is a page's form, and more than a button. */
export function hasSomethingToLose(body: unknown): boolean {
  const hasValue = textFields(body).some(({ name, value }) => name !== 'back' && value);
  return hasValue && formKeyIn(body) !== undefined;
}

export function unsentForm({ body, t, routeOptions }: FastifyRequest): Unsent | undefined {
  // What was typed at a station may be a PIN, and the next person must not be able to send it.
  if (routeOptions.config.access === 'station' || !hasSomethingToLose(body)) return undefined;
  const form = { scope: formKeyIn(body)?.scope ?? '', values: {}, errors: {} };
  const fields = textFields(body);
  const { describeField } = formDisplayIn(t);
  const hasLabel = (name: string): boolean =>
    t.has(`${form.scope}.fields.${name}`) || /^(?:extra|role|filedAs):/.test(name);

  return {
    form,
    fields,
    typed: fields
      .filter(({ name, value }) => value.trim() && value !== 'on' && hasLabel(name))
      .map(({ name, value }) => ({ label: describeField(form, { name }).label, value })),
    hadSecret: Object.entries(fieldsOf(body)).some(([name, value]) => isSecret(name) && value),
    fileNames: Object.keys(fieldsOf(body)).flatMap((name) => uploadIn(body, name)?.fileName ?? []),
  };
}
