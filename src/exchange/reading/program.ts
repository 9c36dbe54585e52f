import type { CommaHabit } from '../../base/text/authors.js';
import type { Draft } from './draft.js';
import type { Format, SourceId } from './entry.js';
import type { Target } from './fields.js';
import { nameKey } from './header-names.js';

/** Another cell of the same row, by its column's `nameKey`. */
export type CellOf = (key: string) => string;

/** What is known of the files that one program exports. Column names are given as `nameKey`s. */
export interface Program {
  /** Those that 0.1.0 knew are a format. Any later one has a name, and its file stays CSV or xlsx. */
  format?: Format;
  name?: string;
  /** The columns that give it away. */
  marks: string[];
  /** If it may leave its header out: the names, and what gives a row away. */
  headless?: { names: string[]; fits(cells: string[]): boolean };
  scope?: SourceId['scope'];
  /** Those that the usual names would get wrong or miss. */
  targets?: Record<string, Target | undefined>;
  /** Where all others go. Without it, they go by their names. */
  others?: Target;
  /** Puts a cell into the form that people would type. */
  cells?: Record<string, (text: string, cellOf: CellOf) => string>;
  isDeleted?(cellOf: CellOf): boolean;
  commas?: CommaHabit;
  mend?(draft: Draft): void;
}

export function targetIn({ targets = {}, others }: Program, name: string): Target | undefined {
  // The file of refused rows adds these two.
  if (name === 'refused_line' || name === 'refused_because') return 'ignore';
  return Object.hasOwn(targets, nameKey(name)) ? targets[nameKey(name)] : others;
}
