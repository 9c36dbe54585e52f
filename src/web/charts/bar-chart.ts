import type { Unit } from '../../base/periods.js';
import type { Series } from '../../base/series.js';
import { periodWriter } from '../../platform/messages/format.js';
import type { Translator } from '../../platform/messages/translator.js';
import { plot, type Bar, type Plot } from './plot.js';
import { tickWriter } from './ticks.js';

/** What the partial `charts/_bars` shows. */
export interface BarChart extends Plot {
  /** Its words are the messages `SCOPE.title`, `SCOPE.count` and `SCOPE.summary`. */
  scope: string;
  unit: Unit;
  csvPath: string;
  total: number;
  /** The first of the highest bars, unless all are empty. */
  peak: Bar | undefined;
}

const LABELS: Record<Unit, Intl.DateTimeFormatOptions> = {
  hour: { day: 'numeric', month: 'long', hour: '2-digit', minute: '2-digit' },
  day: { weekday: 'long', day: 'numeric', month: 'long' },
  month: { month: 'long', year: 'numeric' },
};
const TICKS: Record<Unit, Intl.DateTimeFormatOptions> = {
  hour: { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' },
  day: { day: 'numeric', month: 'short' },
  month: { month: 'short' },
};

export function barChart(
  t: Translator,
  { unit, points }: Series,
  about: Pick<BarChart, 'scope' | 'csvPath'>,
): BarChart {
  const highest = Math.max(...points.map(({ count }) => count));
  const label = periodWriter(t.locale, LABELS[unit]);
  const tick = tickWriter(t.locale, TICKS[unit]);
  const isRepeated = (name: string): boolean => points.filter((p) => p.name === name).length > 1;

  const columns = points.map(({ name, offset, count }) => {
    const text = label(name);
    const told = isRepeated(name) ? t('charts.repeatedHour', { hour: text, offset }) : text;
    return { tick: tick(name), values: [{ label: told, count }] };
  });
  const drawn = plot(columns);

  return {
    ...about,
    ...drawn,
    unit,
    total: points.reduce((sum, { count }) => sum + count, 0),
    peak: drawn.bars.find(({ count }) => count > 0 && count === highest),
  };
}
