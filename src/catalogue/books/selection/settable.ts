// The fields that a bulk edit can set: those of the table that have an input, and the library's own.
import { Invalid } from '../../../base/errors.js';
import { read as readInput } from '../../../base/input.js';
import { kindName, kindOptions, type Naming } from '../../../base/kinds.js';
import type { Translator } from '../../../platform/messages/translator.js';
import type { FormField } from '../../../web/form-rows.js';
import { BOOK_FIELDS, type BookFieldName } from '../../fields/book-fields.js';
import { creditOf, tidyCredits, type Credited } from '../../fields/credits.js';
import { followCredits } from '../../fields/follow-credits.js';
import type { OwnField } from '../../own-fields/field.js';
import { controlOf, inputOf } from '../../own-fields/inputs.js';
import { requireValue, withValue } from '../../own-fields/values.js';
import { EDIT_BOOK_ROWS, tagList } from '../form.js';
import { gatherNames } from '../names-form.js';
import type { Setting } from './bulk-edit.js';

export interface Settable {
  name: string;
  label: string;
  control: Omit<FormField, 'name'>;
  /** Refuses a text that does not fit, at the input `value`. A blank one empties the field. */
  read(text: string): Setting;
}

export function settableFields(
  ownFields: OwnField[],
  naming: Naming & { t: Translator },
): Settable[] {
  const inputs = [...EDIT_BOOK_ROWS.flat(), { name: 'code' }];
  return [
    ...inputs.map((input) => ofTable(input, naming.t)),
    ofKind(naming),
    ...ownFields.map(ofLibrary),
  ];
}

function ofKind(naming: Naming): Settable {
  const label = naming.t('books.fields.kind');
  const options = kindOptions(naming);

  function read(kind: string): Setting {
    const text = options.find(({ value }) => value === kind)?.text;
    if (!text) throw new Invalid('input.invalid', { label }, 'value');
    return {
      label,
      text,
      textOf: (book) => kindName(book.kind, naming),
      changeOf: () => ({ kind }),
    };
  }
  return { name: 'kind', label, control: { type: 'select', options }, read };
}

function ofTable({ name, ...control }: FormField, t: Translator): Settable {
  const field = name as BookFieldName;
  const { type } = BOOK_FIELDS[field];
  const label = t(`books.fields.${name}`);

  function read(text: string): Setting {
    const named = field === 'authors' && gatherNames({ authors: text, nameEachLine: 'true' });
    const typed = named ? named.authors : text;
    const rule = field === 'tags' ? tagList : type.rule;
    const reading = readInput(rule, typed);
    if (!reading.ok) {
      const [{ key, values } = { key: 'input.invalid' }] = Object.values(reading.errors);
      throw new Invalid(key, { ...values, label }, 'value');
    }
    if (named) return { label, ...namesSetting(named, t) };
    return {
      label,
      text: type.toText(reading.value),
      textOf: (book) => type.toText(book[field]),
      changeOf: () => ({ [field]: reading.value }),
    };
  }
  return { name, label, control, read };
}

/** A role or a filing form that was typed is set. Any other follows its name, as on a book's form. */
function namesSetting(typed: Credited, t: Translator): Omit<Setting, 'label'> {
  const { authors } = typed;

  function lineOf(book: Credited, name: string): string {
    const [wanted, { role, filedAs }] = [creditOf(typed, name), creditOf(book, name)];
    const inBrackets = wanted.role && role && `(${t(`books.roles.${role}`)})`;
    return [name, inBrackets, wanted.filedAs && filedAs && `→ ${filedAs}`]
      .filter(Boolean)
      .join(' ');
  }
  const textOf = (book: Credited) => book.authors.map((name) => lineOf(book, name)).join('\n');

  return {
    text: textOf(typed),
    textOf,
    changeOf(book) {
      const followed = { credits: followCredits(book, authors) };
      const credits = authors.map((name) => ({
        ...creditOf(followed, name),
        ...creditOf(typed, name),
      }));
      return { authors, credits: tidyCredits({ authors, credits }) };
    },
  };
}

function ofLibrary(field: OwnField): Settable {
  const { id, name: label } = field;

  function read(text: string): Setting {
    const value = requireValue(field, text, 'value');
    return {
      label,
      text: value ?? '',
      textOf: (book) => book.ownValues[id] ?? '',
      changeOf: (book) => ({ ownValues: withValue(book.ownValues, id, value) }),
    };
  }
  return { name: inputOf(field), label, control: controlOf(field), read };
}
