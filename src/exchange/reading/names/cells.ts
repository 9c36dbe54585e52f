// What a row's cells say of the people of a book.
import { readNames, type CommaHabit, type Convention } from '../../../base/text/authors.js';
import { OF_CREDITS, type Target } from '../fields.js';
import type { NameCell, NameTarget } from '../name-cell.js';
import { warning } from '../values.js';
import { formerAuthors } from './former.js';
import { ourItems } from './our-list.js';

/** How a sheet writes names. */
export interface NameHabits {
  /** By the column's index. */
  columns: Convention[];
  /** What 0.1.0 took its commas for. */
  former: CommaHabit | undefined;
}

const NAME_TARGETS = new Set<Target>(['authors', ...OF_CREDITS]);

export function isNameTarget(target: Target): target is NameTarget {
  return NAME_TARGETS.has(target);
}

export function holdsPeople(target: Target): boolean {
  return isNameTarget(target) && target !== 'authorRoles' && target !== 'authorsFiledAs';
}

/** Without a convention, the cell is from our own export, and is taken as it stands. */
export function readNameCell(
  target: NameTarget,
  text: string,
  convention: Convention | undefined,
  formerHabit: CommaHabit | undefined,
): NameCell {
  const cell: NameCell = { target, text, people: [], former: [], warnings: [] };
  if (!holdsPeople(target)) return cell;
  if (!convention) {
    cell.former = ourItems(text).filter(Boolean);
    cell.people = cell.former.map((name) => ({ name }));
    return cell;
  }

  const { credits, leftOut, isDoubtful } = readNames(text, convention);
  cell.people = credits;
  if (target === 'authors') cell.former = formerAuthors(text, formerHabit);
  for (const words of leftOut) cell.warnings.push(warning('names.leftOut', words));
  if (isDoubtful) {
    const shown = credits.slice(0, 6).map(({ name }) => name.slice(0, 60));
    const more = { count: credits.length, names: shown.join('; ') };
    cell.warnings.push(warning('names.doubtful', text, more));
  }
  return cell;
}
