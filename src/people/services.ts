import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import type { Site } from '../base/site.js';
import type { Activity } from '../platform/activity/service.js';
import type { Database } from '../platform/db/database.js';
import type { Log } from '../platform/db/log.js';
import type { Mail } from '../platform/mail/service.js';
import type { Preferences } from '../platform/preferences/service.js';
import { createAccounts, type Accounts } from './accounts/service.js';
import { createRecovery, type Recovery } from './recovery/service.js';
import { createSessions, type Sessions } from './sessions/service.js';
import { createTokens, type Tokens } from './tokens/service.js';
import { createUsers, type Users } from './users/service.js';

export interface People {
  users: Users;
  sessions: Sessions;
  recovery: Recovery;
  accounts: Accounts;
  tokens: Tokens;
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
}

export function createPeople(needs: Needs): People {
  const { settings, db, clock, log, site, preferences, activity, mail } = needs;
  const users = createUsers({ db, clock, activity, settings });
  const sessions = createSessions({ db, clock, log, settings, users, activity });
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
  const accounts = createAccounts({ db, clock, settings, preferences, users, sessions, recovery });
  const tokens = createTokens({ db, clock, users, sessions });
  return { users, sessions, recovery, accounts, tokens };
}
