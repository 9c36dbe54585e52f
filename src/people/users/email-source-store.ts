import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';
import { toUser } from './row.js';
import type { EmailSource, User } from './user.js';

export interface EmailSourceStore {
  sourceOf(id: number): Promise<EmailSource | null>;
  /** In the order of their names. */
  membersWithUnknownSource(): Promise<User[]>;
  /** Only where it is still unknown. Gives how many that was. */
  fillUnknown(ids: number[], source: EmailSource): Promise<number>;
  set(id: number, source: EmailSource): Promise<void>;
}

export function createEmailSourceStore(db: Database): EmailSourceStore {
  const users = db.query.selectFrom('users');
  const update = (source: EmailSource) =>
    db.query.updateTable('users').set({ email_source: source }).where('email', 'is not', null);

  return {
    async sourceOf(id) {
      const row = await users.select('email_source').where('id', '=', id).executeTakeFirst();
      return row?.email_source ?? null;
    },

    async membersWithUnknownSource() {
      const unknown = users
        .selectAll()
        .where('role', '=', 'member')
        .where('email', 'is not', null)
        .where('email_source', 'is', null)
        .orderBy('full_name_key')
        .orderBy('id');
      return (await db.longRead(() => unknown.execute())).map(toUser);
    },

    async fillUnknown(ids, source) {
      const { numUpdatedRows } = await update(source)
        .where(inList(db.engine, 'id', ids))
        .where('email_source', 'is', null)
        .executeTakeFirstOrThrow();
      return Number(numUpdatedRows);
    },

    async set(id, source) {
      await update(source).where('id', '=', id).execute();
    },
  };
}
