import type { Schema } from '../migration.js';

declare module '../tables.js' {
  interface Tables {
    reset_links: {
      token_hash: string;
      user_id: number;
      /** Of the role and the email that the account had when the link was made. */
      account_hash: string;
      expires_at: number;
    };
  }
}

export async function up(schema: Schema): Promise<void> {
  await schema.createTable(
    'reset_links',
    {
      token_hash: { type: 'key', length: 64 },
      user_id: { type: 'integer', references: 'users', onDelete: 'cascade' },
      account_hash: { type: 'key', length: 64 },
      expires_at: { type: 'bigint' },
    },
    { primaryKey: ['token_hash'] },
  );
  await schema.createIndex('reset_links', ['user_id']);
  await schema.createIndex('reset_links', ['expires_at']);
}
