import { surveyNames, type CommaHabit } from '../../../base/text/authors.js';
import type { Sheet } from '../../../formats/sheet.js';
import type { Column } from '../entry.js';
import { holdsPeople, type NameHabits } from './cells.js';
import { formerHabitOf } from './former.js';

const FORMER_SAMPLE = 300;

/** Reads the whole sheet once. `commas` is what its program is known to do. */
export async function surveySheet(
  sheet: Pick<Sheet, 'batches'>,
  columns: Pick<Column, 'target'>[],
  commas: CommaHabit | undefined,
): Promise<NameHabits> {
  const surveys = columns.flatMap(({ target }, index) =>
    holdsPeople(target) ? { index, survey: surveyNames() } : [],
  );
  const authors = columns.findIndex(({ target }) => target === 'authors');
  const sample: string[] = [];
  if (surveys.length > 0) {
    for await (const rows of sheet.batches()) {
      for (const { cells } of rows) {
        if (sample.length < FORMER_SAMPLE) sample.push(cells[authors] ?? '');
        for (const { index, survey } of surveys) survey.add(cells[index] ?? '');
      }
    }
  }

  const habits: NameHabits = { columns: [], former: commas ?? formerHabitOf(sample) };
  for (const { index, survey } of surveys) {
    habits.columns[index] = commas ? { commas } : survey.convention();
  }
  return habits;
}
