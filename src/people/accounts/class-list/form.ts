import { z } from 'zod';
import { checkbox, optional, repeated, serial, singleLine } from '../../../base/input.js';
import { defineForm } from '../../../web/forms.js';
import { userInput } from '../../users/schema.js';
import { COLUMN_FIELDS } from './column-fields.js';
import type { ColumnChoices } from './person.js';

const { group } = userInput.shape;

export const classListForm = defineForm(
  'accounts.import',
  z.object({ group, worksheet: optional(singleLine(100)), encoding: optional(singleLine(40)) }),
);

export const confirmInput = z.object({
  list: z.string(),
  group,
  noHeader: checkbox,
  columns: repeated(optional(z.enum(COLUMN_FIELDS))),
  namesakes: repeated(serial),
  returners: repeated(serial),
  /** The `choicesFingerprint` of the preview that was shown. */
  seen: z.string(),
  confirm: checkbox,
});

export function choicesFingerprint({ columns, noHeader }: ColumnChoices): string {
  return [...columns, noHeader].join();
}
