import { z } from 'zod';
import { Invalid } from '../../base/errors.js';
import { checkbox, noFields } from '../../base/input.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { takesOneColumn } from '../reading/columns/guess.js';
import type { Column, ReadOptions } from '../reading/entry.js';
import { isOwnTarget, type Target, TARGETS } from '../reading/fields.js';
import type { Preview } from './uploads.js';

const COLUMN = /^column(\d+)$/;

const choices = z
  .looseObject({
    encoding: z.string().max(30).optional(),
    worksheet: z.string().max(200).optional(),
    hasHeader: checkbox,
    /** Set by the button that only brings the preview up to date. */
    preview: checkbox,
    /** Set by the page, which showed the guesses and can ask back. A script's columns are all choices. */
    isFromPage: checkbox,
  })
  .transform((typed) => {
    const columns = Object.entries(typed).flatMap(([name, value]) => {
      const number = COLUMN.exec(name)?.[1];
      const isOwn = typeof value === 'string' && isOwnTarget(value);
      const target = isOwn ? value : TARGETS.find((known) => known === value);
      return number && target ? [[number, target] as const] : [];
    });
    return { ...typed, mapping: Object.fromEntries(columns) };
  });

export const uploadForm = defineForm('exchange.upload', noFields);
export const pasteForm = defineForm('exchange.paste', z.object({ rows: z.string().default('') }));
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

type Choices = z.infer<typeof choices>;
type Mapping = Record<string, Target>;

/** With another encoding or worksheet the columns are others, and are guessed anew. */
export function optionsOf(
  typed: Choices,
  { sheet, encoding: ofMarc }: Preview,
  before: ReadOptions,
): ReadOptions {
  const { encoding, worksheet, hasHeader, mapping } = typed;
  if (ofMarc && encoding && encoding !== ofMarc.name) return { encoding };
  if (!sheet || Object.keys(mapping).length === 0) return before;
  if (worksheet && worksheet !== sheet.worksheet) return { worksheet };
  if (encoding && encoding !== sheet.encoding) return { encoding, worksheet: before.worksheet };
  const chosen = typed.isFromPage ? changedIn(mapping, sheet.columns) : mapping;
  if (hasHeader === (sheet.headerLine !== null)) return { ...before, mapping: chosen };

  // The guesses rest on the header, so to stay as they are they become choices.
  const taken = Object.values(chosen).filter(takesOneColumn);
  const kept = Object.entries(mapping).map(
    ([number, target]) => [number, taken.includes(target) ? 'extra' : target] as const,
  );
  return { ...before, hasHeader, mapping: { ...Object.fromEntries(kept), ...chosen } };
}

/** What the librarian has set, now or in an earlier look. Refuses two columns for one field. */
function changedIn(mapping: Mapping, columns: Column[]): Mapping {
  const chosen: Mapping = {};
  const holders = new Map<Target, string>();
  columns.forEach(({ name, target: shown, reason }, i) => {
    const target = mapping[i + 1];
    if (!target || (target === shown && reason !== 'choice')) return;
    const rival = takesOneColumn(target) && holders.get(target);
    if (rival)
      throw new Invalid('exchange.preview.twoColumns', { column: name, rival }, `column${i + 1}`);
    holders.set(target, name);
    chosen[i + 1] = target;
  });
  return chosen;
}

/** Whether the file is now read as the form showed it, so that the import may start. */
export function isAsShown(typed: Choices, { sheet: before }: Preview, { sheet }: Preview): boolean {
  if (!before || !sheet || Object.keys(typed.mapping).length === 0) return true;
  if (sheet.encoding !== before.encoding || sheet.worksheet !== before.worksheet) return false;
  // A script that says that its file has a header is not asked again.
  if (!typed.isFromPage) return typed.hasHeader || before.headerLine === null;
  const agrees = ({ target }: Column, i: number) => (typed.mapping[i + 1] ?? target) === target;
  return sheet.headerLine === before.headerLine && sheet.columns.every(agrees);
}
