// What an entry in the table of rules is, and how to walk the table.
import type { Control } from '../../base/fields/table.js';
import type { RuleType } from './types.js';

/** The fieldsets of the rules page. */
export type Section = 'limits' | 'closures' | 'more';

export interface Rule<Value = unknown> {
  /** Its name in the form. Its label is the message `lending.rules.fields.FIELD`. */
  field: string;
  type: RuleType<Value>;
  /** Its value until an admin saves the rules. */
  usual: NoInfer<Value>;
  /** Left out for a rule that the view lays out by hand. */
  control?: Control & { section: Section };
}

/** Rules by name. Those that are stored together, as the limits are, form a table within it. */
interface Table {
  [name: string]: Rule | Table;
}

export type ValuesOf<T> = {
  [Name in keyof T]: T[Name] extends Rule<infer Value> ? Value : ValuesOf<T[Name]>;
};

/** Checks that an entry's usual value is of its type. */
export function rule<Value>(entry: Rule<Value>): Rule<Value> {
  return entry;
}

const isRule = (entry: Rule | Table): entry is Rule => typeof entry.field === 'string';

/** Values in the table's shape, one for each rule. */
export function mapRules<T extends Table>(table: T, valueOf: (rule: Rule) => unknown): ValuesOf<T> {
  const entries = Object.entries(table).map(([name, entry]) => [
    name,
    isRule(entry) ? valueOf(entry) : mapRules(entry, valueOf),
  ]);
  return Object.fromEntries(entries) as ValuesOf<T>;
}

/** Every rule in the table's order, each with its own among these values. */
export function listRules(
  table: Table,
  values: Record<string, unknown>,
): (Rule & { value: unknown })[] {
  return Object.entries(table).flatMap(([name, entry]) =>
    isRule(entry)
      ? { ...entry, value: values[name] }
      : listRules(entry, values[name] as Record<string, unknown>),
  );
}
