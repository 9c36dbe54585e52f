import { testDatabase } from './databases.js';

export const fail = () => Promise.reject(new Error('refused'));

/** A database in which a test of transactions writes named rows, and sees which were kept. */
export async function notebook(options?) {
  const db = await testDatabase(options);
  const write = (name: string) => db.insert('counters', { name, value: 0 });
  async function kept() {
    const rows = await db.query.selectFrom('counters').select('name').orderBy('name').execute();
    return rows.map(({ name }) => name);
  }
  return { db, write, kept };
}

export function signal() {
  let give;
  const given = new Promise((resolve) => (give = resolve));
  return { give, given };
}
