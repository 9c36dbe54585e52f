import { sql, type SelectQueryBuilder } from 'kysely';
import type { Tables } from './tables.js';

/**
 * Counts the rows whose integer `column` lies in each of some adjoining ranges. The caller works
 * out the ranges, since the engines know different time zones, or none.
 */
export async function countBetween<Table extends keyof Tables>(
  rows: SelectQueryBuilder<Tables, Table, object>,
  column: string,
  ranges: { start: number; end: number }[],
): Promise<number[]> {
  const value = sql.ref(column);
  const from = sql.lit(ranges[0]?.start ?? 0);
  const until = sql.lit(ranges.at(-1)?.end ?? 0);
  const cases = ranges.map(({ end }, i) => sql`when ${value} < ${sql.lit(end)} then ${sql.lit(i)}`);

  const found = await rows
    .select([
      sql<number>`case ${sql.join(cases, sql` `)} end`.as('slot'),
      sql<number>`count(*)`.as('total'),
    ])
    .where(sql<boolean>`${value} >= ${from} and ${value} < ${until}`)
    .groupBy(sql`slot`)
    .execute();

  const totals = new Map(found.map(({ slot, total }) => [Number(slot), Number(total)]));
  return ranges.map((_, i) => totals.get(i) ?? 0);
}
