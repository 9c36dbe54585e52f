import { existsSync } from 'node:fs';
import { Conflict } from '../../base/errors.js';
import type { Database } from '../../platform/db/database.js';
import { DiskFull, type Files } from '../../platform/files/files.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { renderCover } from './image.js';
import { coverFile, coverFiles, newCoverName } from './names.js';
import { sweepCovers } from './upkeep.js';

export interface Covers {
  /**
   * Stores a picture, then runs the change that names it: both happen, or neither. With no picture,
   * the change runs with nothing to add. A replaced cover stays, for the book's history.
   */
  saveWith<T>(
    picture: { bytes: Buffer } | undefined,
    change: (named: { cover?: string }) => Promise<T>,
  ): Promise<T>;
  isStored(cover: string): boolean;
}

interface Needs {
  db: Database;
  files: Files;
  jobs: Jobs;
}

/** Also schedules the sweep of covers that a crash left. */
export function createCovers({ db, files, jobs }: Needs): Covers {
  jobs.schedule('covers.sweep', { dailyAt: '03:30' }, async () => ({
    removed: (await sweepCovers(db, files)).length,
  }));

  return {
    isStored: (cover) => coverFiles(cover).every((file) => existsSync(files.pathOf(file))),

    async saveWith(picture, change) {
      if (!picture) return change({});
      const cover = newCoverName();
      const sizes = await renderCover(picture.bytes);
      const contents = Object.fromEntries(
        sizes.map(([size, bytes]) => [coverFile(cover, size), bytes]),
      );

      return files
        .saveWith(contents, () => change({ cover }))
        .catch((error: unknown) => {
          if (error instanceof DiskFull) throw new Conflict('covers.diskFull', {}, 'cover');
          const { code, path } = error as NodeJS.ErrnoException;
          throw code && path && code !== 'EROFS'
            ? new Conflict('covers.notStored', { cause: code }, 'cover')
            : error;
        });
    },
  };
}
