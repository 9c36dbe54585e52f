import { CLASS_LIST_FIELDS, type ClassListFieldName } from '../../users/user-fields.js';

const NAME_PARTS = ['firstName', 'namePrefix', 'lastName'] as const;

/** What a column may hold: one of a user's fields, a part of the full name, or a mark of leavers. */
export type ColumnField = ClassListFieldName | (typeof NAME_PARTS)[number] | 'status';

export const COLUMN_FIELDS: ColumnField[] = [
  ...CLASS_LIST_FIELDS.flatMap((name) => (name === 'fullName' ? [name, ...NAME_PARTS] : [name])),
  'status',
];

/** What each column holds. One that is null is left out. */
export type Columns = (ColumnField | null)[];
