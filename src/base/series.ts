import type { Period, Unit } from './periods.js';

/** How often something happened in each of some periods, oldest first, with none left out. */
export interface Series {
  unit: Unit;
  points: (Period & { count: number })[];
}

export function seriesOf(unit: Unit, periods: Period[], counts: number[]): Series {
  return { unit, points: periods.map((period, i) => ({ ...period, count: counts[i] ?? 0 })) };
}
