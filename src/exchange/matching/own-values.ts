// The library's own fields, where a record meets a book.
import type { Message } from '../../base/errors.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { filledIn, type OwnValues } from '../../catalogue/own-fields/values.js';
import type { BookRecord } from '../reading/entry.js';
import { warning } from '../reading/values.js';
import { withBoth } from './merge.js';

/** An export has a value as the book does, even one that has stopped fitting. That is no edit. */
export function acceptAsExported(record: BookRecord, exported: OwnValues): void {
  for (const { fieldId, name, text, warning: message } of record.unfit ?? []) {
    if (exported[fieldId] !== text) continue;
    const { extra, ownValues } = record.details;
    record.details = {
      ...record.details,
      extra: Object.fromEntries(Object.entries(extra).filter(([other]) => other !== name)),
      ownValues: { ...ownValues, [fieldId]: text },
    };
    record.warnings = record.warnings.filter((other) => other !== message);
  }
}

/** An earlier row of the book may have changed a value, which then stays. */
export function editOwnValues(
  now: OwnValues,
  { edits, exported }: { edits: OwnValues; exported: OwnValues },
  warnings: Message[],
): OwnValues {
  const values = { ...now };
  for (const [id, text] of Object.entries(edits)) {
    if (now[id] === exported[id]) values[id] = text;
    else if (now[id] !== text) warnings.push(warning('editedTwice', text, { kept: now[id] ?? '' }));
  }
  return values;
}

/** The values that a record has an empty cell for, of the fields that its file has. */
export function emptiedIn(record: BookRecord, fields: OwnField[], exported: OwnValues): string[] {
  const isGiven = (id: number) =>
    id in record.details.ownValues || record.unfit?.some(({ fieldId }) => fieldId === id);
  return filledIn(fields, exported).flatMap(([{ id }, text]) => (isGiven(id) ? [] : text));
}

/**
 * The rows of two copies may disagree, as about who gave each. A field holds one value, so the
 * other is kept as an extra field of its name.
 */
export function withSecondValues(
  book: BookDetails,
  row: BookDetails,
  { fields, warnings }: { fields: OwnField[]; warnings: Message[] },
): BookDetails {
  let { extra } = book;
  for (const [{ id, name }, text] of filledIn(fields, row.ownValues)) {
    if (book.ownValues[id] === text) continue;
    const earlier = Object.hasOwn(extra, name) ? extra[name] : undefined;
    extra = { ...extra, [name]: earlier ? withBoth(earlier, text, BOOK_LIMITS.description) : text };
    warnings.push(warning('ownField', text, { field: name, cause: 'second' }));
  }
  return extra === book.extra ? book : { ...book, extra };
}
