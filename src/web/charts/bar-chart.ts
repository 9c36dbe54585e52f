import type { Unit } from '../../base/periods.js';
import type { Series } from '../../base/series.js';
import { localeOf } from '../../platform/messages/format.js';
import type { Translator } from '../../platform/messages/translator.js';

/** What the partial `charts/_bars` shows. Lengths are percentages, so that text keeps its size. */
export interface BarChart {
  /** Its words are the messages `SCOPE.title`, `SCOPE.count` and `SCOPE.summary`. */
  scope: string;
  unit: Unit;
  csvPath: string;
  total: number;
  /** The first of the highest bars, unless all are empty. */
  peak: Bar | undefined;
  bars: Bar[];
  lines: { value: number; y: string }[];
  ticks: { text: string; x: string }[];
}

interface Bar {
  label: string;
  count: number;
  box: Record<'x' | 'y' | 'width' | 'height', string>;
}

const LABELS: Record<Unit, Intl.DateTimeFormatOptions> = {
  hour: { day: 'numeric', month: 'long', hour: '2-digit', minute: '2-digit' },
  day: { weekday: 'long', day: 'numeric', month: 'long' },
  month: { month: 'long', year: 'numeric' },
};
const TICKS: Record<Unit, Intl.DateTimeFormatOptions> = {
  hour: { hour: '2-digit', minute: '2-digit' },
  day: { day: 'numeric', month: 'short' },
  month: { month: 'short' },
};
const MOST_TICKS = 8;
const MOST_LINES = 4;
const GAP = 0.2;

const percent = (fraction: number): string => `${Number((fraction * 100).toFixed(2))}%`;

export function barChart(
  t: Translator,
  { unit, points }: Series,
  about: Pick<BarChart, 'scope' | 'csvPath'>,
): BarChart {
  const highest = Math.max(...points.map(({ count }) => count));
  const values = scaleUpTo(highest);
  const top = values.at(-1) ?? 1;
  const slot = 1 / points.length;
  const label = periodWriter(t, LABELS[unit]);
  const tick = periodWriter(t, TICKS[unit]);
  const isRepeated = (name: string): boolean => points.filter((p) => p.name === name).length > 1;

  const bars = points.map(({ name, offset, count }, i) => ({
    label: isRepeated(name) ? t('charts.repeatedHour', { hour: label(name), offset }) : label(name),
    count,
    box: {
      x: percent((i + GAP / 2) * slot),
      y: percent(1 - count / top),
      width: percent((1 - GAP) * slot),
      height: percent(count / top),
    },
  }));

  const every = Math.ceil(points.length / MOST_TICKS);
  return {
    ...about,
    unit,
    bars,
    total: points.reduce((sum, { count }) => sum + count, 0),
    peak: bars.find(({ count }) => count > 0 && count === highest),
    lines: values.map((value) => ({ value, y: percent(1 - value / top) })),
    ticks: points
      .map(({ name }, i) => ({ text: tick(name), x: percent((i + 0.5) * slot) }))
      .filter((_, i) => (points.length - 1 - i) % every === 0),
  };
}

/** Round values from zero, of which the last is at least `highest`. */
function scaleUpTo(highest: number): number[] {
  const least = Math.max(1, highest / MOST_LINES);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(highest / step)) + 1 }, (_, i) => i * step);
}

/** A period's name is in the library's zone already, so it is written as if it were UTC. */
function periodWriter(t: Translator, style: Intl.DateTimeFormatOptions): (name: string) => string {
  const format = new Intl.DateTimeFormat(localeOf(t.locale), { ...style, timeZone: 'UTC' });
  return (name) => format.format(new Date(name.replace(/ (.+)/, 'T$1Z')));
}
