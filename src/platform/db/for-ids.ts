import type { Compilable } from 'kysely';
import type { Database, PrepareOptions } from './database.js';

const LONGEST_KEPT = 32;

/** Like `db.prepare`, for a query about a list of ids. It is compiled once for each short length. */
export function prepareForIds<Found>(
  db: Database,
  build: (ids: number[]) => Compilable<Found>,
  options?: PrepareOptions,
): (ids: number[]) => Promise<Found[]> {
  const byLength: ((ids: number[]) => Promise<Found[]>)[] = [];
  const prepare = (length: number) =>
    db.prepare(
      (ids: number[]) => build(Array.from({ length }, (_, i) => ids[i] as number)),
      options,
    );

  return (ids) => {
    const { length } = ids;
    if (length === 0) return Promise.resolve([]);
    return (length > LONGEST_KEPT ? prepare(length) : (byLength[length] ??= prepare(length)))(ids);
  };
}
