import type { Titled } from '../../base/paths/book-slug.js';
import type { Database } from '../../platform/db/database.js';

/** A part is a range of so many ids. The protocol allows 50,000, which would hold up the desk. */
export const PART_SIZE = 2000;

export interface SitemapStore {
  /** The first, and each later one that has a book. */
  parts(): Promise<number[]>;
  booksIn(part: number): Promise<(Titled & { changedAt: number })[]>;
}

export function createSitemapStore(db: Database): SitemapStore {
  const after = (part: number) =>
    db.query
      .selectFrom('books')
      .where('id', '>', part * PART_SIZE)
      .orderBy('id');

  return {
    async parts() {
      const parts = [];
      for (let part = 1; ;) {
        parts.push(part);
        const next = await after(part).select('id').limit(1).executeTakeFirst();
        if (!next) return parts;
        part = Math.ceil(next.id / PART_SIZE);
      }
    },

    booksIn: (part) =>
      after(part - 1)
        .where('id', '<=', part * PART_SIZE)
        .select(['id', 'title', 'changed_at as changedAt'])
        .execute(),
  };
}
