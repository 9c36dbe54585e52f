import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';

/** Gives the version that one counts as, where no person's edit lies between the two. */
export type CountsAs = (bookId: number, version: number) => number;

export interface VersionStore {
  of(bookIds: number[]): Promise<CountsAs>;
  /** For a change that is no person's edit, such as the undoing of an import. */
  note(versions: { id: number; version: number; sameAs: number }[]): Promise<void>;
}

export function createVersionStore(db: Database): VersionStore {
  async function of(bookIds: number[]): Promise<CountsAs> {
    const select = db.query.selectFrom('import_versions').selectAll();
    const wanted = select.where(inList(db.engine, 'book_id', bookIds));
    const rows = bookIds.length > 0 ? await wanted.execute() : [];
    const known = new Map(rows.map((row) => [`${row.book_id} ${row.version}`, row.same_as]));
    return (bookId, version) => known.get(`${bookId} ${version}`) ?? version;
  }

  return {
    of,

    async note(versions) {
      const countsAs = await of(versions.map(({ id }) => id));
      const rows = versions.map(({ id, version, sameAs }) => {
        return { book_id: id, version, same_as: countsAs(id, sameAs) };
      });
      if (rows.length > 0) await db.insertMissing('import_versions', rows);
    },
  };
}
