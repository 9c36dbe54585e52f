import { z } from 'zod';
import {
  checkbox,
  optional,
  paragraphs,
  repeated,
  serial,
  singleLine,
  wholeNumber,
} from '../../base/input.js';
import { pageNumber } from '../../base/paging.js';
import { plainNumber } from '../../base/text/digits.js';
import { labelsPerSheet, sheetsFor, SHEETS, type LabelKind, type LabelSheet } from './sheets.js';

const MOST_IDS = 1000;
const MOST_BARCODES = 200;
const MOST_SHIFT = 5;

/** "1,2,3", or the key repeated. */
const ids = z
  .preprocess(
    (sent) => (typeof sent === 'string' ? sent.split(',').filter(Boolean) : sent),
    repeated(serial),
  )
  .refine((list) => list.length <= MOST_IDS, { error: 'input.tooMany', params: { max: MOST_IDS } });

/** Millimetres, also as they are typed: "1,5", "−2". */
const shift = optional(singleLine(10))
  .transform((typed) =>
    Number(
      plainNumber(typed ?? '0')
        .replace(',', '.')
        .replace('−', '-'),
    ),
  )
  .refine((length) => Math.abs(length) <= MOST_SHIFT, {
    error: 'labels.badShift',
    params: { max: MOST_SHIFT },
  });

const sheet = z
  .enum(SHEETS.map(({ code }) => code))
  .transform((code) => SHEETS.find((known) => known.code === code) as LabelSheet);

export const measuresInput = z.object({ sheet, right: shift, down: shift });

const layout = {
  ...measuresInput.shape,
  start: optional(wholeNumber(1, 999)).transform((position) => position ?? 1),
  outlines: checkbox,
};

/** Where on which sheet the labels go. */
export type SheetLayout = z.output<z.ZodObject<typeof layout>>;

function checkLayout({
  value,
  issues,
}: z.core.ParsePayload<SheetLayout & { kind?: LabelKind }>): void {
  if (issues.length > 0) return;
  const max = labelsPerSheet(value.sheet);
  const problem = { code: 'custom', input: value, params: { max } } as const;
  if (!sheetsFor(value.kind ?? 'card').includes(value.sheet)) {
    issues.push({ ...problem, path: ['sheet'], message: 'input.invalid' });
  } else if (value.start > max) {
    issues.push({ ...problem, path: ['start'], message: 'labels.startPastEnd' });
  }
}

/** Each that is given narrows the choice. */
export const copyChoice = z.object({
  books: ids,
  copies: ids,
  place: optional(serial),
  addedWithin: optional(wholeNumber(1, 365)),
});
export type CopyChoice = z.output<typeof copyChoice>;

const barcodes = optional(paragraphs(20_000))
  .transform((text) => text?.split('\n').map((barcode) => barcode.trim()) ?? [])
  .transform((lines) => lines.filter(Boolean))
  .refine((lines) => lines.length <= MOST_BARCODES, {
    error: 'input.tooMany',
    params: { max: MOST_BARCODES },
  });

export const labelInput = z
  .object({ kind: z.enum(['barcode', 'spine']), barcodes, ...copyChoice.shape, ...layout })
  .check(checkLayout);
export type LabelOrder = z.output<typeof labelInput>;

/** With neither, it is everyone. */
export const peopleChoice = z.object({ ids, group: optional(singleLine(300)) });
export type PeopleChoice = z.output<typeof peopleChoice>;

export const cardInput = z.object({ ...peopleChoice.shape, ...layout }).check(checkLayout);
export type CardOrder = z.output<typeof cardInput>;

export const batchInput = z.object({ page: pageNumber.transform((page) => page ?? 1) });
