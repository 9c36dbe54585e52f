import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import type { Users } from '../people/users/service.js';
import type { Database } from '../platform/db/database.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { Preferences } from '../platform/preferences/service.js';
import { createBackups, type Backups } from './backup/service.js';
import { createPages, type Pages } from './pages/service.js';
import { createSetup, type Setup } from './setup/service.js';

export interface Admin {
  setup: Setup;
  backups: Backups;
  pages: Pages;
}

interface Needs {
  settings: Settings;
  db: Database;
  clock: Clock;
  jobs: Jobs;
  preferences: Preferences;
  users: Users;
}

export function createAdmin({ settings, db, clock, jobs, preferences, users }: Needs): Admin {
  const { DATA_DIR: dataDir, DATABASE_URL: databaseUrl } = settings;
  return {
    setup: createSetup({ db, users, preferences }),
    backups: createBackups({ db, clock, jobs, dataDir, databaseUrl }),
    pages: createPages({ settings }),
  };
}
