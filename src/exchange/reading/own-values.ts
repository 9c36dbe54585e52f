// Sorts a record's texts into the library's own fields. What fits none is kept as an extra field.
import { cleanLine } from '../../base/text/clean.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import { fieldNamed, type OwnField } from '../../catalogue/own-fields/field.js';
import { readValue, type OwnValues } from '../../catalogue/own-fields/values.js';
import { readExtra } from './details.js';
import type { Draft } from './draft.js';
import type { BookRecord, Unfit } from './entry.js';
import { warning } from './values.js';

/** For a format with no columns: what it would keep as an extra field goes to the field of that name. */
export function claimExtras(draft: Draft, fields: OwnField[] = []): Draft {
  if (fields.length === 0 || draft.scope === 'dustjacket') return draft;
  for (const [name, text] of draft.extra) {
    if (fieldNamed(fields, name)) (draft.own ??= []).push({ field: name, text, extraName: name });
  }
  return draft;
}

export function placeOwnValues(record: BookRecord, { own = [] }: Draft, fields: OwnField[]): void {
  const passedThrough = new Set(own.map(({ extraName }) => extraName && cleanLine(extraName)));
  const ownValues: OwnValues = {};
  const kept: [name: string, text: string][] = [];
  const unfit: Unfit[] = [];

  function freeName(wanted: string): string {
    const isTaken = (name: string) =>
      kept.some(([other]) => other === name) ||
      (Object.hasOwn(record.details.extra, name) && !passedThrough.has(name));
    let name = wanted;
    for (let count = 2; isTaken(name); count++) name = `${wanted} (${count})`;
    return name;
  }

  for (const { field: fieldName, text, extraName = fieldName } of own) {
    const field = fieldNamed(fields, fieldName);
    const value = field && readValue(field, text);
    if (value !== undefined && field && (ownValues[field.id] ??= value) === value) continue;
    const name = freeName(extraName);
    kept.push([name, text]);
    if (!field) continue;
    const cause = value === undefined ? field.type : 'second';
    const message = warning('ownField', text, { field: field.name, cause });
    unfit.push({ fieldId: field.id, name, text, warning: message });
  }

  // New objects, since the record's `content` holds the old ones.
  const placed = (details: BookDetails): BookDetails => {
    const others = Object.entries(details.extra).filter(([name]) => !passedThrough.has(name));
    return { ...details, ownValues, extra: readExtra([...others, ...kept], []) };
  };
  record.details = placed(record.details);
  record.asExtra &&= placed(record.asExtra);
  record.unfit = unfit;
  record.warnings.push(...unfit.map((one) => one.warning));
}
