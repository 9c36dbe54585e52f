import type { CommaHabit } from '../../../base/text/authors.js';
import { addExtra, type Draft } from '../draft.js';
import type { NameTarget } from '../name-cell.js';
import { holdsPeople, readNameCell, type NameHabits } from './cells.js';

/** 0.1.0 left these out, where it kept any other column of roles or people as an extra field. */
const WERE_IGNORED = /^author[ _]?(?:sort|l-f)$/i;

interface NameColumn {
  index: number;
  name: string;
  target: NameTarget;
}

/** Adds a cell to its row's draft. `settleNames` puts the cells together. */
export function addNames(
  draft: Draft,
  { index, name, target }: NameColumn,
  text: string,
  habits: NameHabits | CommaHabit | undefined,
): void {
  const isOurs = draft.scope === 'dustjacket';
  const isSurveyed = typeof habits === 'object';
  const convention = isSurveyed ? (habits.columns[index] ?? {}) : { commas: habits };
  const former = isSurveyed ? habits.former : habits;
  const cell = readNameCell(target, text, isOurs ? undefined : convention, former);
  (draft.nameCells ??= []).push(cell);

  if (target === 'authors') {
    draft.authors = draft.authors.concat(cell.people.map((person) => person.name));
    return;
  }
  const wasIgnored = draft.scope !== 'file' && WERE_IGNORED.test(name);
  if (isOurs || wasIgnored) return;
  addExtra(draft, name, text);
  // Roles stay an extra field too, since they may be finer than ours, such as "Foreword".
  if (holdsPeople(target) || target === 'authorsFiledAs')
    (draft.promoted ??= new Map()).set(name, text);
}
