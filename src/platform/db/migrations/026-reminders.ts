import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    /** What has been mailed. The primary key is what keeps two processes from both sending it. */
    sent_reminders: { occasion: string; sent_at: number };
  }
}

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'sent_reminders',
    { occasion: { type: 'key', length: 64 }, sent_at: { type: 'bigint' } },
    { primaryKey: ['occasion'] },
  );
}
