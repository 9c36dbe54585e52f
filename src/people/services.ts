import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import type { Site } from '../base/site.js';
import type { Activity } from '../platform/activity/service.js';
import type { Database } from '../platform/db/database.js';
import type { Log } from '../platform/db/log.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { MachineSettings } from '../platform/machine/settings.js';
import type { Mail } from '../platform/mail/service.js';
import type { Preferences } from '../platform/preferences/service.js';
import type { Undo } from '../platform/undo/service.js';
import { createAccounts, type Accounts } from './accounts/service.js';
import { createPeopleExports, type PeopleExports } from './exports/service.js';
import { createOidc, type Oidc } from './oidc/service.js';
import { createRecovery, type Recovery } from './recovery/service.js';
import { createSessions, type Sessions } from './sessions/service.js';
import { createTokens, type Tokens } from './tokens/service.js';
import { createUserEvents, type UserEvents } from './users/events.js';
import { createUsers, type Users } from './users/service.js';

export interface People {
  /** The member settings are among them. */
  preferences: Preferences;
  userEvents: UserEvents;
  users: Users;
  sessions: Sessions;
  oidc: Oidc;
  recovery: Recovery;
  accounts: Accounts;
  tokens: Tokens;
  peopleExports: PeopleExports;
}

interface Needs {
  settings: Settings;
  db: Database;
  clock: Clock;
  log: Log;
  site: Site;
  preferences: Preferences;
  activity: Activity;
  mail: Mail;
  machine: MachineSettings;
  jobs: Jobs;
  undo: Undo;
}

export function createPeople(needs: Needs): People {
  const { settings, db, clock, log, site, preferences, activity, mail, machine, jobs, undo } =
    needs;
  const userEvents = createUserEvents();
  userEvents.readdressed.listen(() => mail.review());
  userEvents.left.listen(() => mail.review());
  const users = createUsers({ db, clock, preferences, activity, undo, userEvents, settings });
  jobs.schedule('users.erase', { dailyAt: '01:40' }, () => users.eraseDeleted());
  const sessions = createSessions({ db, clock, log, settings, users, activity });
  const oidc = createOidc({ db, clock, log, site, machine, activity, users, sessions });
  jobs.schedule('oidc.prune', { dailyAt: '01:45' }, () => oidc.attempts.prune());
  const recovery = createRecovery({
    db,
    clock,
    site,
    preferences,
    activity,
    mail,
    users,
    sessions,
  });
  const accounts = createAccounts({
    db,
    clock,
    settings,
    preferences,
    undo,
    users,
    sessions,
    recovery,
  });
  const tokens = createTokens({ db, clock, preferences, users, sessions });
  const peopleExports = createPeopleExports({ users, preferences });
  return {
    preferences,
    userEvents,
    users,
    sessions,
    oidc,
    recovery,
    accounts,
    tokens,
    peopleExports,
  };
}
