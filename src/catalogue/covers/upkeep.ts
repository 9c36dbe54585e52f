import type { Database } from '../../platform/db/database.js';
import type { Files } from '../../platform/files/files.js';
import { coverFiles, coverOf } from './names.js';
import { coversInUse } from './store.js';

export interface CoverFaults {
  missing: { file: string; bookId: number }[];
  orphaned: string[];
}

/** Removes the covers that a crash left without a book. One that only the history names stays. */
export async function sweepCovers(db: Database, files: Files): Promise<string[]> {
  let inUse: Map<string, number> | undefined;
  return files.sweep(async (file) => {
    const cover = coverOf(file);
    return cover === undefined || (inUse ??= await coversInUse(db)).has(cover);
  });
}

/** Safe while the site runs: a new file is marked as pending until its row is committed. */
export async function checkCovers(db: Database, files: Files): Promise<CoverFaults> {
  const named = await coversInUse(db);
  const present = new Set<string>();
  for await (const file of files.list('covers')) present.add(file);
  const missing = [...named]
    .flatMap(([cover, bookId]) => coverFiles(cover).map((file) => ({ file, bookId })))
    .filter(({ file }) => !present.has(file));

  const unsettled = await files.unsettled();
  const namedSince = await coversInUse(db);
  const isOrphan = (file: string) => !namedSince.has(coverOf(file) ?? '') && !unsettled.has(file);
  return { missing, orphaned: [...present].filter(isOrphan).sort() };
}
