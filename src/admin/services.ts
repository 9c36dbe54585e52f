import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import type { Users } from '../people/users/service.js';
import type { Database } from '../platform/db/database.js';
import type { Log } from '../platform/db/log.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { Mail } from '../platform/mail/service.js';
import type { Preferences } from '../platform/preferences/service.js';
import { createBackups, type Backups } from './backup/service.js';
import { createPages, type Pages } from './pages/service.js';
import { createSetup, type Setup } from './setup/service.js';
import { createStatus, type Status } from './status/service.js';

export interface Admin {
  setup: Setup;
  backups: Backups;
  pages: Pages;
  status: Status;
}

interface Needs {
  settings: Settings;
  db: Database;
  clock: Clock;
  log: Log;
  jobs: Jobs;
  mail: Mail;
  preferences: Preferences;
  users: Users;
}

export function createAdmin(needs: Needs): Admin {
  const { settings, db, clock, log, jobs, mail, preferences, users } = needs;
  const { DATA_DIR: dataDir, DATABASE_URL: databaseUrl } = settings;
  const backups = createBackups({ db, clock, jobs, dataDir, databaseUrl });
  return {
    setup: createSetup({ db, users, preferences }),
    backups,
    status: createStatus({ settings, clock, log, jobs, backups, mail }),
    pages: createPages({ settings }),
  };
}
