import { surveyNames, type Convention } from '../../../base/text/authors.js';
import type { Sheet } from '../../../formats/sheet.js';
import type { Column } from '../entry.js';
import type { Program } from '../program.js';
import { holdsPeople } from './cells.js';

/** How each column of people writes names, by its index. Reads the whole sheet, unless that is known. */
export async function surveySheet(
  sheet: Pick<Sheet, 'batches'>,
  columns: Pick<Column, 'target'>[],
  { commas, scope }: Program,
): Promise<Convention[]> {
  if (commas || scope === 'dustjacket') return columns.map(() => ({ commas }));
  const surveys = columns.map(({ target }) => (holdsPeople(target) ? surveyNames() : undefined));
  const indexes = surveys.flatMap((survey, index) => (survey ? index : []));
  if (indexes.length > 0) {
    for await (const rows of sheet.batches()) {
      for (const { cells } of rows) for (const i of indexes) surveys[i]?.add(cells[i] ?? '');
    }
  }
  return surveys.map((survey) => survey?.convention() ?? {});
}
