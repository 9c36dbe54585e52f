import type { Compilable, Expression } from 'kysely';
import type { Database } from './database.js';
import type { Param } from './prepare.js';

const LONGEST_KEPT = 32;

/** Like `db.prepare`, for a page's worth of ids. It is compiled once for each short length. */
export function prepareForIds<Found>(
  db: Database,
  build: (placeholders: Expression<number>[]) => Compilable<Found>,
): (ids: number[]) => Promise<Found[]> {
  type ByIndex = Record<number | `${number}`, number>;
  const byLength: ((ids: ByIndex) => Promise<Found[]>)[] = [];
  const prepare = (length: number) =>
    db.prepare((param: Param<ByIndex>) => build(Array.from({ length }, (_, i) => param(`${i}`))));

  return (ids) => {
    const { length } = ids;
    if (length === 0) return Promise.resolve([]);
    return (length > LONGEST_KEPT ? prepare(length) : (byLength[length] ??= prepare(length)))(ids);
  };
}
