import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    jobs: {
      id: Generated<number>;
      name: string;
      state: 'queued' | 'running' | 'done' | 'failed';
      /** JSON, as are `progress` and `result`. Dropped at the end: it may hold a secret link. */
      payload: string | null;
      progress: string | null;
      result: string | null;
      error: string | null;
      attempts: number;
      /** When it may be started; while it runs, the end of its lease; null when it is over. */
      due_at: number | null;
      /** Names the attempt that holds the lease. */
      holder: string | null;
      finished_at: number | null;
    };
    schedules: { name: string; rule: string; due_at: number };
  }
}

export async function up(schema: Schema): Promise<void> {
  const name = { type: 'key', length: 64 } as const;
  const optionalText = { type: 'text', nullable: true } as const;
  await schema.createTable('jobs', {
    id: { type: 'id' },
    name,
    state: { type: 'key', length: 16 },
    payload: optionalText,
    progress: optionalText,
    result: optionalText,
    error: optionalText,
    attempts: { type: 'integer' },
    due_at: { type: 'bigint', nullable: true },
    holder: { type: 'key', length: 36, nullable: true },
    finished_at: { type: 'bigint', nullable: true },
  });
  await schema.createIndex('jobs', ['due_at', 'id']);
  await schema.createIndex('jobs', ['name', 'id']);
  await schema.createIndex('jobs', ['finished_at']);

  await schema.createTable(
    'schedules',
    { name, rule: { type: 'text' }, due_at: { type: 'bigint' } },
    { primaryKey: ['name'] },
  );
}
