import type { Database } from './database.js';

export interface Counter {
  read(): Promise<number>;
  /** Gives the new value. Call it in a transaction: others who add then wait for the commit. */
  add(amount: number): Promise<number>;
  set(value: number): Promise<void>;
}

/** A number that is kept, because counting would grow with the library. It starts at 0. */
export function counter(db: Database, name: string): Counter {
  const update = db.query.updateTable('counters').where('name', '=', name);

  const select = db.prepare(() =>
    db.query.selectFrom('counters').select('value').where('name', '=', name),
  );
  const read = async (): Promise<number> => (await select({}))[0]?.value ?? 0;

  async function change(statement: typeof update): Promise<void> {
    if ((await statement.executeTakeFirst()).numUpdatedRows > 0) return;
    await db.insertMissing('counters', [{ name, value: 0 }]);
    await statement.execute();
  }

  return {
    read,
    async add(amount) {
      await change(update.set((row) => ({ value: row('value', '+', amount) })));
      return read();
    },
    set: (value) => change(update.set({ value })),
  };
}

/** A mutex for what lives outside the database, such as a file that several nodes share. */
export function exclusively<Result>(
  db: Database,
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return db.transaction(async () => {
    await counter(db, name).add(1);
    return work();
  });
}
