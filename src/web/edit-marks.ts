// A form carries a short hash of each value that it first held, in its hidden field `seen`. From
// those marks, the saved values and the typed ones follows who changed what: a three-way merge.
import { hash } from 'node:crypto';
import { cleanText } from '../base/text/clean.js';
import type { FormValues } from './forms.js';

/** The fields that hold a set, such as tags, each with what stands between its items. */
export type Lists = Record<string, { split: RegExp; join: string }>;

export interface ThreeWay {
  /** The fields that were saved with another value since the form was opened. */
  changed: string[];
  /** One side's change where the other made none. Where both did, the typed one, or both lists'. */
  merge(field: string, typed: string): string;
}

const mark = (field: string, value: string): string =>
  hash('sha256', `${field}\n${cleanText(value)}`).slice(0, 10);

/** Such as `extra:Donor`, which a record has only while it has a value. */
const isOptional = (field: string): boolean => field.includes(':');

function itemsOf(text: string, list: Lists[string] | undefined): string[] {
  return list ? text.split(list.split).map(cleanText).filter(Boolean) : [];
}

export function marksOf(values: FormValues, lists: Lists = {}): string {
  return Object.entries(values)
    .flatMap(([field, value]) => [
      mark(field, value),
      ...(isOptional(field) ? [mark('', field)] : []),
      ...itemsOf(value, lists[field]).map((item) => mark(`${field}[]`, item)),
    ])
    .join(' ');
}

/** `typedFields` tells of optional fields that the record has lost since. */
export function threeWay(
  marks: string,
  saved: FormValues,
  typedFields: string[],
  lists: Lists = {},
): ThreeWay {
  const first = new Set(marks.split(' '));
  const held = (field: string, value: string): boolean => first.has(mark(field, value));
  const changed = [
    ...Object.keys(saved).filter((field) => !held(field, saved[field] ?? '')),
    ...typedFields.filter((field) => !Object.hasOwn(saved, field) && held('', field)),
  ];

  return {
    changed,

    merge(field, typed) {
      const [theirs, list] = [saved[field] ?? '', lists[field]];
      if (held(field, typed)) return theirs;
      if (!list || !changed.includes(field)) return typed;

      const sides = [itemsOf(theirs, list), itemsOf(typed, list)];
      const stays = (item: string): boolean =>
        !held(`${field}[]`, item) || sides.every((side) => side.includes(item));
      return [...new Set(sides.flat())].filter(stays).join(list.join);
    },
  };
}
