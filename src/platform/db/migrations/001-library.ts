import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    /** What the admin chooses on the settings page, as JSON. */
    preferences: { name: string; value: string };
    /** Numbers that are kept because counting would grow with the library. */
    counters: { name: string; value: number };
  }
}

export async function up(schema: Schema): Promise<void> {
  const name = { type: 'key', length: 64 } as const;
  await schema.createTable(
    'preferences',
    { name, value: { type: 'text' } },
    { primaryKey: ['name'] },
  );
  await schema.createTable(
    'counters',
    { name, value: { type: 'bigint' } },
    { primaryKey: ['name'] },
  );
}
