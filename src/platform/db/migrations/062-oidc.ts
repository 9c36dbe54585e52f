import type { Schema } from '../migration.js';

const hash = { type: 'key', length: 64 } as const;
const text = { type: 'text' } as const;
const optionalText = { type: 'text', nullable: true } as const;
const instant = { type: 'bigint' } as const;

export async function up(schema: Schema): Promise<void> {
  // Left null for the addresses that are there: nobody knows who typed them.
  await schema.addColumn('users', 'email_source', { type: 'key', length: 16, nullable: true });

  await schema.createTable(
    'oidc_ties',
    {
      user_id: { type: 'integer', references: 'users', onDelete: 'cascade' },
      identity_key: hash,
      issuer: text,
      subject: text,
      label: optionalText,
      made_by: { type: 'key', length: 16 },
      added_at: instant,
    },
    { primaryKey: ['user_id'] },
  );
  await schema.createIndex('oidc_ties', ['identity_key'], { unique: true });

  await schema.createTable(
    'oidc_flows',
    {
      key_hash: hash,
      session_id: { type: 'integer', nullable: true, references: 'sessions', onDelete: 'cascade' },
      redirect: optionalText,
      expires_at: instant,
    },
    { primaryKey: ['key_hash'] },
  );
  await schema.createIndex('oidc_flows', ['session_id']);
  await schema.createIndex('oidc_flows', ['expires_at']);

  await schema.createTable('oidc_attempts', {
    id: { type: 'id' },
    identity_key: hash,
    issuer: text,
    subject: text,
    name: optionalText,
    email: optionalText,
    is_verified: { type: 'integer' },
    reason: { type: 'key', length: 16 },
    tried_at: instant,
  });
  await schema.createIndex('oidc_attempts', ['identity_key'], { unique: true });
}
