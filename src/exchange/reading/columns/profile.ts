import { asciiDigits } from '../../../base/text/digits.js';
import { isPlaceholder } from '../values.js';
import { type Shape, SHAPES } from './shapes.js';

/** What the first rows show of one column. */
export interface Profile {
  /** Those that are not empty, each cut short. */
  values: string[];
  /** The share of rows that have a value, and of values that differ. */
  filled: number;
  distinct: number;
  /** How much its values have this shape, from 0 to 1. */
  share(shape: Shape): number;
}

/** So many values, spread over the sample, are tested for each shape. */
const MOST_TESTED = 100;

export function profileOf(rows: string[][], column: number): Profile {
  const values = rows
    .map((cells) => asciiDigits((cells[column] ?? '').slice(0, 200).trim()))
    .filter((text) => text !== '' && text !== '=""' && !isPlaceholder(text));
  const step = Math.ceil(values.length / MOST_TESTED);
  const tested = values.filter((_, i) => i % step === 0);
  const shares = new Map<Shape, number>();

  return {
    values,
    filled: values.length / (rows.length || 1),
    distinct: new Set(values).size / (values.length || 1),
    share(shape) {
      const share =
        shares.get(shape) ??
        tested.reduce((sum, text) => sum + Number(SHAPES[shape](text)), 0) / (tested.length || 1);
      shares.set(shape, share);
      return share;
    },
  };
}

/** In the order of the rows. */
export function numbersIn({ values }: Profile): number[] {
  return values.map((text) => parseInt(text)).filter(Number.isFinite);
}

export function shareOf<T>(items: T[], test: (item: T, index: number) => boolean): number {
  return items.filter(test).length / (items.length || 1);
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;
}

/** Whether each number is nearly always one more than the one before. */
export function countsUp(profile: Profile): boolean {
  const numbers = numbersIn(profile);
  if (numbers.length < 3 || profile.share('readsAsText') > 0.1) return false;
  return shareOf(numbers.slice(1), (number, i) => number - 1 === numbers[i]) >= 0.8;
}

export function isRowNumber(profile: Profile): boolean {
  return countsUp(profile) && /^[012]\.?$/.test(profile.values[0] ?? '');
}

/** Days of buying or lending lie close together, unlike days of publication. */
export function areDaysOfOnePeriod(profile: Profile): boolean {
  const years = profile.values.flatMap((text) => /\d{4}/.exec(text)?.map(Number) ?? []);
  return profile.share('date') >= 0.8 && Math.max(...years) - Math.min(...years) < 15;
}
