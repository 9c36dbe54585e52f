import { DatabaseUnavailable } from '../errors.js';
import type { Driver, OpenTransaction } from './driver.js';
import { describeFailure } from './server-address.js';

const LOCKING_READ = /^select .*? from [`"](\w+)[`"].* for update$/s;
/** A table's rows are hashed to this many lock rows, so that `counters` stays small. */
const LOCK_ROWS = 251;

/** Locking reads conflict only if all of them select the id, or none does. */
function lockRowsFor(table: string, rows: { id?: number }[]): string[] {
  const names = rows.map(({ id }) => `lock:${table}:${id === undefined ? 'any' : id % LOCK_ROWS}`);
  return [...new Set(names)].sort();
}

/**
 * A row lock holds only on its own node: between nodes, Galera compares nothing but writes. So a
 * locking read also updates a lock row in `counters` for each row. Of two nodes that do so
 * together, one gets a conflict and runs its transaction again, and then sees what the other has done.
 */
function lockingAcrossNodes(transaction: OpenTransaction): OpenTransaction {
  return {
    end: (how) => transaction.end(how),
    async run(sql, values) {
      const result = await transaction.run(sql, values);
      const table = sql.endsWith(' for update') && LOCKING_READ.exec(sql)?.[1];
      if (!table || result.rows.length === 0) return result;

      const names = lockRowsFor(table, result.rows as { id?: number }[]);
      await transaction.run(
        `insert into counters (name, value) values ${names.map(() => '(?, 1)').join()}
         on duplicate key update value = value + 1`,
        names,
      );
      return result;
    },
  };
}

/** Any other server's driver comes back as it is. */
export async function adaptedToGalera(driver: Driver, url: URL): Promise<Driver> {
  async function isOn(show: string): Promise<boolean> {
    const [row] = (await driver.read(show, [])).rows as { Value: string }[];
    return row?.Value === 'ON';
  }

  try {
    if (!(await isOn(`show variables like 'wsrep_on'`))) return driver;
    if (!(await isOn(`show status like 'wsrep_ready'`))) {
      const cause = new Error('the node is cut off from its cluster, or is still joining it');
      throw new DatabaseUnavailable(describeFailure(url, cause));
    }
  } catch (error) {
    await driver.close();
    throw error;
  }
  return { ...driver, begin: (readOnly) => driver.begin(readOnly).then(lockingAcrossNodes) };
}
