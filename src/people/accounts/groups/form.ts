import { z } from 'zod';
import { Invalid } from '../../../base/errors.js';
import { checkbox, parse } from '../../../base/input.js';
import { defineForm, type FormValues } from '../../../web/forms.js';
import { userInput } from '../../users/schema.js';
import type { YearEnd } from './service.js';

export const LEAVERS = ['disable', 'delete'] as const;

// Each group's row has the fields `from:N`, `to:N` and `leaves:N`.
const yearEndInput = z.looseObject({
  seen: z.string(),
  leavers: z.enum(LEAVERS).default('disable'),
  /** Which button of the pages was pressed. A post without it is carried out at once. */
  step: z.enum(['review', 'change', 'confirm']).optional(),
  /** The fingerprint of the plan that was shown. */
  plan: z.string().optional(),
  merge: checkbox,
});

export const yearEndForm = defineForm('accounts.year', yearEndInput);

export function readYearEnd(typed: z.infer<typeof yearEndInput>): YearEnd {
  const { seen, leavers, step, plan: shown = '', merge, ...rows } = typed;
  const plan: YearEnd = { seen, leavers, moves: [], leaving: [] };
  if (step === 'confirm') plan.confirmed = { plan: shown, merges: merge };

  for (let row = 0; `from:${row}` in rows; row += 1) {
    const from = String(rows[`from:${row}`]);
    const field = `to:${row}`;
    const to = userInput.shape.group.safeParse(rows[field]);
    const leaves = parse(checkbox, rows[`leaves:${row}`] ?? '');

    if (!to.success) throw new Invalid('accounts.year.tooLong', { group: from }, field);
    if (to.data && leaves) throw new Invalid('accounts.year.both', { group: from }, field);
    if (to.data) plan.moves.push({ from, to: to.data });
    if (leaves) plan.leaving.push(from);
  }
  if (plan.moves.length + plan.leaving.length === 0) throw new Invalid('accounts.year.nothing');
  return plan;
}

/** The fields of the first page, which the confirmation sends on. */
export function choicesIn(values: FormValues): FormValues {
  const isChoice = /^(?:seen|leavers|(?:from|to|leaves):\d+)$/;
  return Object.fromEntries(Object.entries(values).filter(([name]) => isChoice.test(name)));
}
