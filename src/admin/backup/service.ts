import { requireRole, type Actor } from '../../base/access.js';
import { DAY, MINUTE, type Instant } from '../../base/clock.js';
import { NotFound } from '../../base/errors.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { runInThread } from '../../platform/jobs/thread.js';
import { listBackups, type BackupKind, type StoredBackup } from './folder.js';
import type { BackupTask } from './in-thread.js';
import { tableInUse } from './load.js';
import type { StoredLibrary } from './write.js';

interface BackupStatus {
  /** Newest first. */
  stored: StoredBackup[];
  lastSuccessAt?: Instant;
  /** A whole night has been missed since then. */
  isOverdue: boolean;
  /** Why the last nightly one failed: a message, or the key of one. */
  failure?: string;
}

export interface Backups {
  makeNow(actor: Actor): Promise<StoredBackup>;
  status(actor: Actor): Promise<BackupStatus>;
  get(actor: Actor, name: string): Promise<StoredBackup>;
}

interface Needs extends StoredLibrary {
  databaseUrl: string;
  jobs: Jobs;
}

/** Also schedules the nightly backup. */
export function createBackups({ db, dataDir, databaseUrl, clock, jobs }: Needs): Backups {
  let underWay: Promise<StoredBackup> | undefined;

  const make = (kind: BackupKind, signal?: AbortSignal) =>
    runInThread<BackupTask, StoredBackup>(
      new URL('in-thread.js', import.meta.url),
      'backUp',
      { databaseUrl, dataDir, kind, now: clock.now() },
      { signal },
    );

  const nightly = jobs.schedule(
    'backup.nightly',
    { dailyAt: '02:30' },
    async ({ signal }) => {
      // A site started on the wrong, empty database must not push out the good backups.
      if (await tableInUse(db)) await make('nightly', signal);
    },
    { attempts: 3, backoffMs: 10 * MINUTE },
  );

  return {
    async makeNow(actor) {
      requireRole(actor, 'admin');
      // A second click waits for the first one's backup.
      return (underWay ??= make('manual').finally(() => (underWay = undefined)));
    },

    async status(actor) {
      requireRole(actor, 'admin');
      const stored = await listBackups(dataDir);
      const lastSuccessAt = stored[0]?.madeAt;
      const isOverdue = (lastSuccessAt ?? Infinity) < clock.now() - 2 * DAY;
      return { stored, lastSuccessAt, isOverdue, failure: (await nightly.latest())?.error };
    },

    async get(actor, name) {
      requireRole(actor, 'admin');
      const found = (await listBackups(dataDir)).find((backup) => backup.name === name);
      if (!found) throw new NotFound('backup.gone');
      return found;
    },
  };
}
