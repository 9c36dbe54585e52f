import type { Execute } from './drivers/driver.js';
import { namedRow } from './named-row.js';

/**
 * Runs one SQLite query, whose first answer shows its columns. From then on it asks for all rows as
 * one JSON text, which the driver hands over much sooner than cell by cell. SQLite keeps a
 * subquery's order for such an aggregate.
 */
export function packed(execute: Execute): Execute {
  let known: { sql: string; columns: string[] } | undefined;

  return async (sql, values) => {
    if (known) {
      const { columns } = known;
      const [{ json }] = (await execute(known.sql, values)).rows as [{ json: string }];
      return { rows: (JSON.parse(json) as unknown[][]).map((row) => namedRow(columns, row)) };
    }
    const result = await execute(sql, values);
    const columns = Object.keys(result.rows[0] ?? {});
    if (columns.length === 0) return result;
    const cells = columns.map((name) => `"${name}"`).join();
    const whole = `select json_group_array(json_array(${cells})) as json from (${sql})`;
    known = { sql: whole, columns };
    return result;
  };
}
