import { z } from 'zod';
import { formRows, type FormRows } from '../../web/form-rows.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { defineEdit } from '../../web/stale-edit.js';
import { RULES, USUAL_RULES, type LendingRules } from './rules.js';
import { listRules, mapRules, type Section } from './table.js';

const ALL_RULES = listRules(RULES, USUAL_RULES);

const rulesInput = z
  .object(Object.fromEntries(ALL_RULES.map(({ field, type }) => [field, type.rule])))
  .transform((typed): LendingRules => mapRules(RULES, ({ field }) => typed[field]));

export const rulesForm = defineForm('lending.rules', rulesInput);

/** A post that leaves one of these out empties it, as in 0.1.0. Any later rule keeps its value. */
const FIRST_FIELDS = [
  'memberLoans',
  'memberRenewals',
  'librarianLoans',
  'librarianRenewals',
  'adminLoans',
  'adminRenewals',
  'closedWeekdays',
  'holidays',
  'memberHolds',
  'pickupDays',
  'selfService',
  'historyDays',
];

const CHECKBOXES = ALL_RULES.filter(({ control }) => control?.type === 'checkbox');

export const rulesEdit = defineEdit(rulesForm, {
  valuesOf: formValues,
  checkboxes: ['closedWeekdays', ...CHECKBOXES.map(({ field }) => field)],
  lists: { closedWeekdays: { split: /,/, join: ',' }, holidays: { split: /\n/, join: '\n' } },
  asSent: FIRST_FIELDS,
  words: {
    closedWeekdays: (text, t) =>
      weekdaysIn(text)
        .map((number) => t('lending.rules.weekday', { number }))
        .join('\n'),
  },
});

export function weekdaysIn(text = ''): number[] {
  return text.split(',').filter(Boolean).map(Number);
}

function formValues(rules: LendingRules): FormValues {
  return Object.fromEntries(
    listRules(RULES, rules).map(({ field, type, value }) => [field, type.toText(value)]),
  );
}

export const SECTIONS: Record<Section, FormRows> = {
  limits: rowsOf('limits'),
  closures: rowsOf('closures'),
  more: rowsOf('more'),
};

function rowsOf(section: Section): FormRows {
  const rules = ALL_RULES.filter(({ control }) => control?.section === section);
  return formRows(Object.fromEntries(rules.map((rule) => [rule.field, rule])));
}
