// The page and the workbook are both made from the same tables, so that they cannot differ.
import type { Naming } from '../../../base/kinds.js';
import type { Currency } from '../../../base/money.js';
import type { Cell } from '../../../formats/sheet.js';
import { periodWriter } from '../../../platform/messages/format.js';
import type { Translator } from '../../../platform/messages/translator.js';
import type { Wording } from '../../../platform/messages/wording.js';
import type { LendingExtras } from '../../../platform/preferences/service.js';
import { isWholeMonths, type Range } from './range.js';

/** Whom the report is worded for. A request is one. */
export interface Reader extends Wording {
  library: Naming['library'] & Pick<LendingExtras, 'currency' | 'hasCharges'>;
}

/** A count that the anonymous loans may have made too low or too high. */
export interface Bound {
  count: number;
  is: 'atLeast' | 'atMost';
}

export type Row = [label: string, ...cells: (Cell | Bound)[]];

export interface Column {
  heading: string;
  /** `now` and `before` are numbers of the two ranges. A phone leaves out a `detail`. */
  holds: 'text' | 'detail' | 'number' | 'now' | 'before';
}

export interface Table {
  id: string;
  /** Also its worksheet's name, so at most 31 characters. */
  title: string;
  columns: Column[];
  rows: Row[];
  /** Rows for what has no name, which stand last also in a table that is cut short. */
  rest?: Row[];
  total?: Row;
  notes: string[];
  hasBars?: boolean;
  /** Its numbers are amounts, in this currency's smallest unit. */
  currency?: Currency;
}

export const comparing = (t: Translator): Column[] => [
  { heading: t('reports.year.now'), holds: 'now' },
  { heading: t('reports.year.before'), holds: 'before' },
];

export const sumOf = <T>(items: T[], valueOf: (item: T) => number): number =>
  items.reduce((sum, item) => sum + valueOf(item), 0);

/** "March 2026", or for a part of it "March 2026 (days 9 to 31)". */
export function monthNamer(t: Translator, length: 'long' | 'short'): (month: Range) => string {
  const write = periodWriter(t.locale, { month: length, year: 'numeric' });
  return (part) => {
    const month = write(part.from);
    const [first, last] = [Number(part.from.slice(8)), Number(part.to.slice(8))];
    return isWholeMonths(part) ? month : t('reports.year.months.part', { month, first, last });
  };
}

export const daysOf = ({ t, format }: Wording, { from, to }: Range): string =>
  t('reports.year.days', { from: format.day(from), to: format.day(to) });
