import type { Control } from '../base/fields/table.js';

/** What the partial `_field` takes. */
export interface FormField extends Omit<Control, 'at'> {
  name: string;
  options?: { value: string | number; text: string }[] | string[];
}

/** What the partial `_field-rows` shows. */
export type FormRows = FormField[][];

/** Lays out a table's fields. `more` has what depends on the request, such as a select's options. */
export function formRows<Name extends string>(
  fields: Record<Name, { control?: Control }>,
  more: { [Key in NoInfer<Name>]?: Omit<FormField, 'name'> } = {},
): FormRows {
  const placed = (Object.keys(fields) as Name[]).flatMap((name) => {
    const { control } = fields[name];
    if (!control) return [];
    const { at, ...look } = control;
    const attributes = { ...look.attributes, ...more[name]?.attributes };
    return { row: at[0], place: at[1] ?? 0, field: { name, ...look, ...more[name], attributes } };
  });
  placed.sort((a, b) => a.row - b.row || a.place - b.place);

  const rows = [...new Set(placed.map(({ row }) => row))];
  return rows.map((row) => placed.filter((one) => one.row === row).map(({ field }) => field));
}
