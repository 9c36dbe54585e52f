import type { Generated } from 'kysely';
import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    activities: {
      id: Generated<number>;
      at: number;
      kind: 'sign_in' | 'book' | 'user' | 'loan';
    };
  }
}

export async function up(schema: Schema): Promise<void> {
  // Who it was is not kept: the charts only count.
  await schema.createTable('activities', {
    id: { type: 'id' },
    at: { type: 'bigint' },
    kind: { type: 'key', length: 16 },
  });
  await schema.createIndex('activities', ['at', 'kind']);
}
