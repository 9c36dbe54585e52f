import { z } from 'zod';
import { formRows, type FormRows } from '../../web/form-rows.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { RULES, USUAL_RULES, type LendingRules } from './rules.js';
import { listRules, mapRules, type Section } from './table.js';

const ALL_RULES = listRules(RULES, USUAL_RULES);

const rulesInput = z
  .object(Object.fromEntries(ALL_RULES.map(({ field, type }) => [field, type.rule])))
  .transform((typed): LendingRules => mapRules(RULES, ({ field }) => typed[field]));

export const rulesForm = defineForm('lending.rules', rulesInput);

/** Reads them from a form that was refused, whose values lack a key that is repeated. */
export const tickedWeekdays = z
  .object({ closedWeekdays: RULES.closedWeekdays.type.rule })
  .catch({ closedWeekdays: [] });

export function formValues(rules: LendingRules): FormValues {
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
