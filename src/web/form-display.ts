// What the form partials need worked out, so that they only show it.
import { remembered } from '../base/text/remembered.js';
import type { Translator } from '../platform/messages/translator.js';
import { escapeHtml } from './eta.js';
import type { Form } from './forms.js';

interface Field {
  name: string;
  label?: string;
  hint?: string;
}

interface FieldDisplay {
  id: string;
  label: string;
  value: string;
  hint: string | undefined;
  error: string | undefined;
}

export interface FormDisplay {
  describeField(this: void, form: Form, field: Field): FieldDisplay;
  /** One that concerns the whole form, or a hidden field, has no id to link to. */
  describeErrors(this: void, form: Form): { id: string | undefined; error: string | undefined }[];
  hasErrors(this: void, form: Form | undefined): boolean;
  /** `{ required: true, rows: 2, list: '' }` gives ` required rows="2"`. */
  attributes(this: void, values: Record<string, unknown>): string;
}

export const formDisplayIn: (t: Translator) => FormDisplay = remembered(createFormDisplay);

function createFormDisplay(t: Translator): FormDisplay {
  const ifKnown = (key: string): string | undefined => (t.has(key) ? t(key) : undefined);

  function describeField({ scope, values, errors }: Form, field: Field): FieldDisplay {
    const { name } = field;
    const label = field.label ?? ifKnown(`${scope}.fields.${name}`) ?? name.replace(/^\w+:/, '');
    const reason = errors[name];
    return {
      id: `field-${encodeURIComponent(name)}`,
      label,
      value: values[name] ?? '',
      hint: field.hint ?? ifKnown(`${scope}.hints.${name}`),
      error: reason && t(reason.key, { label, ...reason.values }),
    };
  }

  return {
    describeField,
    attributes,
    hasErrors: (form) => Object.keys(form?.errors ?? {}).length > 0,

    describeErrors: (form) =>
      Object.keys(form.errors).map((name) => {
        const { id, error } = describeField(form, { name });
        return { id: name && name !== 'version' ? id : undefined, error };
      }),
  };
}

function attributes(values: Record<string, unknown>): string {
  let html = '';
  for (const name in values) {
    const value = values[name];
    if (value === true) html += ` ${name}`;
    else if (typeof value === 'number') html += ` ${name}="${value}"`;
    else if (typeof value === 'string' && value) {
      html += ` ${name}="${escapeHtml(value)}"`;
    }
  }
  return html;
}
