import type { Actor } from '../../base/access.js';
import type { Instant } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';

export interface ApiToken {
  id: number;
  name: string;
  addedAt: Instant;
}

export interface TokenStore {
  insert(userId: number, name: string, tokenHash: string, now: Instant): Promise<void>;
  delete(userId: number, id: number): Promise<void>;
  allOf(userId: number): Promise<ApiToken[]>;
  /** Reads the user afresh, so that a new role or a disabled account takes effect at once. */
  ownerOf(tokenHash: string): Promise<Actor | undefined>;
}

export function createTokenStore(db: Database): TokenStore {
  const tokens = db.query.selectFrom('api_tokens');

  return {
    async insert(userId, name, tokenHash, now) {
      await db.insert('api_tokens', {
        user_id: userId,
        name,
        token_hash: tokenHash,
        added_at: now,
      });
    },

    async delete(userId, id) {
      await db.query
        .deleteFrom('api_tokens')
        .where('user_id', '=', userId)
        .where('id', '=', id)
        .execute();
    },

    allOf: (userId) =>
      tokens
        .select(['id', 'name', 'added_at as addedAt'])
        .where('user_id', '=', userId)
        .orderBy('id')
        .execute(),

    ownerOf: (tokenHash) =>
      tokens
        .innerJoin('users', 'users.id', 'api_tokens.user_id')
        .select(['users.id', 'screen_name as screenName', 'role', 'language'])
        .where('token_hash', '=', tokenHash)
        .where('status', '=', 'active')
        .executeTakeFirst(),
  };
}
