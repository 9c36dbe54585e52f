// A database may be shared with another program, as long as no table's name is.
import { WrongSetting } from '../../base/errors.js';
import { blueprintOf } from './blueprint.js';
import type { Database } from './database.js';
import { columnNames, tableNames } from './introspection.js';
import type { Migration } from './migration.js';

export class ForeignTable extends WrongSetting {
  constructor(table: string) {
    super(
      `The database has another program’s table “${table}”, so no table was made or changed: ` +
        'set DATABASE_URL to a database of Dustjacket’s own.',
    );
  }
}

/** Refuses a database in which a table that `pending` would make is another program's. */
export async function refuseForeignTables(db: Database, pending: Migration[]): Promise<void> {
  const present = await tableNames(db);
  // Asked afterwards: a start beside this one makes `migrations` before any other table.
  const hasBegun = (await tableNames(db)).includes('migrations');
  const ours = new Map((await blueprintOf(pending)).map(({ name, columns }) => [name, columns]));

  for (const table of present) {
    const planned = ours.get(db.engine === 'sqlite' ? table.toLowerCase() : table);
    if (!planned) continue;
    // A migration that was cut off leaves its table, with none but our columns.
    const isOurs = hasBegun && (await columnNames(db, table)).every((name) => name in planned);
    if (!isOurs) throw new ForeignTable(table);
  }
}
