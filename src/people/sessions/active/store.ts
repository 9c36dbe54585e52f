import type { Actor } from '../../../base/access.js';
import type { Instant } from '../../../base/clock.js';
import type { Database } from '../../../platform/db/database.js';
import { inList } from '../../../platform/db/in-list.js';
import type { Param } from '../../../platform/db/prepare.js';
import type { Session } from '../session.js';

type Identified = Pick<Session, 'id' | 'remembered' | 'seenAt'> & { actor: Actor };

export interface SessionStore {
  insert(session: Omit<Session, 'id'>): Promise<void>;
  /** Reads the user afresh, so that a new role or a disabled account takes effect at once. */
  findActive(tokenHash: string, now: Instant): Promise<Identified | undefined>;
  /** The latest used first. */
  allOf(userId: number, now: Instant): Promise<Session[]>;
  touch(id: number, now: Instant): Promise<void>;
  delete(tokenHash: string): Promise<void>;
  /** With the sign-ins that still wait for their second step. */
  deleteAllOf(userIds: number[]): Promise<void>;
  deleteExpired(now: Instant): Promise<void>;
}

export function createSessionStore(db: Database): SessionStore {
  const selectOpen = db.prepare((param: Param<{ tokenHash: string; now: Instant }>) =>
    db.query
      .selectFrom('sessions')
      .innerJoin('users', 'users.id', 'sessions.user_id')
      .select([
        'sessions.id',
        'remembered',
        'seen_at',
        'user_id',
        'screen_name',
        'role',
        'language',
      ])
      .where('token_hash', '=', param('tokenHash'))
      .where('sessions.expires_at', '>', param('now'))
      .where('status', '=', 'active'),
  );

  return {
    async insert(session) {
      await db.insert('sessions', {
        token_hash: session.tokenHash,
        user_id: session.userId,
        remembered: Number(session.remembered),
        user_agent: session.userAgent,
        started_at: session.startedAt,
        seen_at: session.seenAt,
        expires_at: session.expiresAt,
      });
    },

    async findActive(tokenHash, now) {
      const [row] = await selectOpen({ tokenHash, now });
      if (!row) return undefined;
      const actor = {
        id: row.user_id,
        screenName: row.screen_name,
        role: row.role,
        language: row.language,
      };
      return { id: row.id, actor, remembered: row.remembered === 1, seenAt: row.seen_at };
    },

    async allOf(userId, now) {
      const rows = await db.query
        .selectFrom('sessions')
        .selectAll()
        .where('user_id', '=', userId)
        .where('expires_at', '>', now)
        .orderBy('seen_at', 'desc')
        .orderBy('id', 'desc')
        .execute();
      return rows.map((row) => ({
        id: row.id,
        tokenHash: row.token_hash,
        userId,
        remembered: row.remembered === 1,
        userAgent: row.user_agent,
        startedAt: row.started_at,
        seenAt: row.seen_at,
        expiresAt: row.expires_at,
      }));
    },

    async touch(id, now) {
      await db.query.updateTable('sessions').set({ seen_at: now }).where('id', '=', id).execute();
    },

    async delete(tokenHash) {
      await db.query.deleteFrom('sessions').where('token_hash', '=', tokenHash).execute();
    },

    async deleteAllOf(userIds) {
      const theirs = inList(db.engine, 'user_id', userIds);
      await db.query.deleteFrom('challenges').where(theirs).execute();
      await db.query.deleteFrom('sessions').where(theirs).execute();
    },

    async deleteExpired(now) {
      await db.query.deleteFrom('sessions').where('expires_at', '<=', now).execute();
    },
  };
}
