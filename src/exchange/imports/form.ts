import { z } from 'zod';
import { checkbox, noFields } from '../../base/input.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import type { ReadOptions } from '../reading/entry.js';
import { TARGETS } from '../reading/fields.js';
import type { Preview } from './uploads.js';

const COLUMN = /^column(\d+)$/;

const choices = z
  .looseObject({
    encoding: z.string().max(30).optional(),
    worksheet: z.string().max(200).optional(),
    hasHeader: checkbox,
    /** Set by the button that only brings the preview up to date. */
    preview: checkbox,
  })
  .transform((typed) => {
    const columns = Object.entries(typed).flatMap(([name, value]) => {
      const number = COLUMN.exec(name)?.[1];
      const target = TARGETS.find((known) => known === value);
      return number && target ? [[number, target] as const] : [];
    });
    return { ...typed, mapping: Object.fromEntries(columns) };
  });

export const uploadForm = defineForm('exchange.upload', noFields);
export const choicesForm = defineForm('exchange.preview', choices);

/** The form's values for a file as it is read now. */
export function valuesOf({ sheet, encoding }: Preview): FormValues {
  if (!sheet) return encoding ? { encoding: encoding.name } : {};
  return {
    encoding: sheet.encoding ?? '',
    worksheet: sheet.worksheet ?? '',
    hasHeader: sheet.headerLine === null ? '' : 'on',
    ...Object.fromEntries(sheet.columns.map(({ target }, i) => [`column${i + 1}`, target])),
  };
}

/** With another encoding, worksheet or header the columns are others, and are guessed anew. */
export function optionsOf(
  typed: z.infer<typeof choices>,
  { sheet, encoding: ofMarc }: Preview,
  before: ReadOptions,
): ReadOptions {
  const { encoding, worksheet, hasHeader, mapping } = typed;
  if (ofMarc && encoding && encoding !== ofMarc.name) return { encoding };
  if (!sheet || Object.keys(mapping).length === 0) return before;
  if (worksheet && worksheet !== sheet.worksheet) return { worksheet };
  if (encoding && encoding !== sheet.encoding) return { encoding, worksheet: before.worksheet };
  if (hasHeader !== (sheet.headerLine !== null))
    return { ...before, hasHeader, mapping: undefined };
  return { ...before, mapping };
}
