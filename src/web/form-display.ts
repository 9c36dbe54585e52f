// What the form partials need worked out, so that they only show it.
import { memoize } from '../base/memoize.js';
import type { Translator } from '../platform/messages/translator.js';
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
}

export const formDisplayIn: (t: Translator) => FormDisplay = memoize(createFormDisplay);

function createFormDisplay(t: Translator): FormDisplay {
  const ifKnown = (key: string): string | undefined => (t.has(key) ? t(key) : undefined);

  /** Of a field such as `extra:Donor` or `role:Ann Lee`. */
  function labelOfOne(scope: string, field: string): string {
    const [, kind, name = field] = /^(\w+):(.*)$/s.exec(field) ?? [];
    const key = `${scope}.fieldsOf.${kind}`;
    return kind && t.has(key) ? t(key, { name }) : name;
  }

  function describeField(form: Form, field: Field): FieldDisplay {
    const { scope, values, errors } = form;
    const { name } = field;
    const label =
      field.label ??
      form.labels?.get(name) ??
      ifKnown(`${scope}.fields.${name}`) ??
      labelOfOne(scope, name);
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
    hasErrors: (form) => Object.keys(form?.errors ?? {}).length > 0,

    describeErrors: (form) =>
      Object.keys(form.errors).map((name) => {
        const { id, error } = describeField(form, { name });
        return { id: name && name !== 'version' ? id : undefined, error };
      }),
  };
}

/** For a select whose values are their own labels. */
export const asOption = (value: string): { value: string; text: string } => ({
  value,
  text: value,
});
