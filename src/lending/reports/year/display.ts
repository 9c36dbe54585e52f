import type { Cell } from '../../../formats/sheet.js';
import { percent, plot, type Plot } from '../../../web/charts/plot.js';
import { tickWriter } from '../../../web/charts/ticks.js';
import { isWholeMonths, type Range } from './range.js';
import type { YearReport } from './service.js';
import { daysOf, monthNamer } from './table.js';
import type { Bound, Column, Reader, Row, Table } from './table.js';
import { ledeOf, tablesOf } from './tables.js';

export interface YearDisplay {
  range: Range;
  lede: string;
  tables: TableDisplay[];
}

/** What the partial `_figures` shows. */
interface TableDisplay extends Pick<Table, 'id' | 'title' | 'notes'> {
  columns: {
    heading: string;
    className: string | undefined;
    swatch: { isPale: boolean } | undefined;
  }[];
  rows: RowDisplay[];
  total: RowDisplay | undefined;
  chart: MonthChart | undefined;
  /** On paper, it may go on to another page. */
  isLong: boolean;
}

interface RowDisplay {
  label: string;
  bars: { width: string; isPale: boolean }[];
  cells: { text: string; className: string | undefined }[];
}

type MonthChart = Plot & { summary: string; legend: { text: string; isPale: boolean }[] };

const MOST_ROWS = 100;
const KEPT_TOGETHER = 14;
/** Ticks with a year are wider. */
const TICKS = { ofMonths: 12, withYears: 6 };
const CLASSES: Record<Column['holds'], string | undefined> = {
  text: undefined,
  detail: 'wide-only',
  number: 'number',
  now: 'number',
  before: 'number',
};

export function yearDisplay(report: YearReport, reader: Reader): YearDisplay {
  const tables = tablesOf(report, reader).map((table) => ({
    ...tableDisplay(table, reader),
    chart: table.id === 'months' ? monthChart(report, reader) : undefined,
  }));
  const { from, to } = report.now;
  return { range: { from, to }, lede: ledeOf(report, reader), tables };
}

function tableDisplay(table: Table, { t, format }: Reader): Omit<TableDisplay, 'chart'> {
  const { id, title, columns, rest = [], total, hasBars, currency } = table;
  const rows = [...table.rows.slice(0, MOST_ROWS), ...rest];
  const highest = Math.max(1, ...rows.flat().filter((cell) => typeof cell === 'number'));
  const cut = t('reports.year.cut', { shown: MOST_ROWS, count: table.rows.length });

  function textOf(cell: Cell | Bound): string {
    if (cell === null || typeof cell === 'string') return cell ?? '';
    if (typeof cell === 'object') return t(`reports.year.bounds.${cell.is}`, { count: cell.count });
    return currency ? format.money(cell, currency) : format.number(cell);
  }

  const rowDisplay = ([label, ...cells]: Row, isDrawn = false): RowDisplay => ({
    label,
    bars: (isDrawn ? cells : []).map((count, i) => ({
      width: percent(Number(count) / highest),
      isPale: columns[i + 1]?.holds === 'before',
    })),
    cells: cells.map((cell, i) => ({
      text: textOf(cell),
      className: CLASSES[columns[i + 1]?.holds ?? 'text'],
    })),
  });

  return {
    id,
    title,
    columns: columns.map(({ heading, holds }) => ({
      heading,
      className: CLASSES[holds],
      swatch: hasBars && holds !== 'text' ? { isPale: holds === 'before' } : undefined,
    })),
    rows: rows.map((row) => rowDisplay(row, hasBars)),
    total: total && rowDisplay(total),
    notes: table.rows.length > MOST_ROWS ? [cut, ...table.notes] : table.notes,
    isLong: rows.length > KEPT_TOGETHER,
  };
}

/** Only whole months have a fair match in the range before, so only they are drawn in pairs. */
function monthChart({ now, before }: YearReport, reader: Reader): MonthChart {
  const { t } = reader;
  const nameOf = monthNamer(t, 'long');
  const isPaired = isWholeMonths(now);
  const needsYears = now.months.length > TICKS.ofMonths;
  const tick = tickWriter(t.locale, { month: 'short', year: needsYears ? 'numeric' : undefined });

  const columns = now.months.map((month, i) => {
    const earlier = isPaired ? before.months.slice(i, i + 1) : [];
    const values = [...earlier, month].map((one) => ({
      label: nameOf(one),
      count: one.loans,
      isPale: one !== month,
    }));
    return { tick: tick(month.from), values };
  });
  const peak = now.months.reduce((best, month) => (month.loans > best.loans ? month : best));
  const legend = [now, ...(isPaired ? [before] : [])];
  return {
    ...plot(columns, needsYears ? TICKS.withYears : TICKS.ofMonths),
    summary:
      peak.loans > 0
        ? t('charts.peak', { unit: 'month', label: nameOf(peak), count: peak.loans })
        : t('reports.year.months.none'),
    legend: legend.map((range) => ({ text: daysOf(reader, range), isPale: range === before })),
  };
}
