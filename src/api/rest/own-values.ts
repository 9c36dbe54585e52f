import { z } from 'zod';
import { Invalid } from '../../base/errors.js';
import { fieldNamed, type OwnField } from '../../catalogue/own-fields/field.js';
import { valuesAfter, type OwnValues } from '../../catalogue/own-fields/values.js';

/** A book's `fields`, by name. Null empties one, and one that is left out stays. */
export const fieldsInput = z.record(z.string(), z.union([z.string(), z.number(), z.null()]));

export function sentOwnValues(
  fields: OwnField[],
  sent: z.output<typeof fieldsInput>,
  before: OwnValues,
): OwnValues {
  const typed = Object.entries(sent).map(([name, value]) => {
    // The place of an error is a JSON pointer.
    const input = `fields/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    const field = fieldNamed(fields, name);
    if (!field) throw new Invalid('ownFields.unknown', { name }, input);
    return { field, text: String(value ?? ''), input };
  });
  return valuesAfter(before, typed);
}
