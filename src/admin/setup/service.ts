import { OPERATOR } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { Conflict } from '../../base/errors.js';
import { createEvent, type Event } from '../../base/events.js';
import type { Language } from '../../base/languages.js';
import type { Settings } from '../../base/settings.js';
import { hashNewPassword } from '../../people/users/passwords.js';
import type { Users } from '../../people/users/service.js';
import type { User } from '../../people/users/user.js';
import type { Database } from '../../platform/db/database.js';
import type { Log } from '../../platform/db/log.js';
import type { Preferences } from '../../platform/preferences/service.js';
import { tableInUse } from '../backup/load.js';
import type { Installation } from '../installation/service.js';
import { createSetupCodes } from './codes.js';
import { createRestore, type Restore } from './restore/service.js';
import { restoreNotes } from './restore/state.js';
import type { SetupDetails, Sort } from './schema.js';

/** The first run. */
export interface Setup {
  isNeeded(): Promise<boolean>;
  issueCode(): Promise<string>;
  requireCode(code: string): Promise<void>;
  complete(code: string, details: SetupDetails, language: Language): Promise<User>;
  /** For a setup from the page, in its transaction. A script's leaves all as it is. */
  opened: Event<{ sort: Sort; language: Language }>;
  /** The zone in force, unless the environment leaves none to choose. */
  zoneToOffer: string | undefined;
  restore: Restore;
  canRestore(): Promise<boolean>;
  isRestoring(): Promise<boolean>;
}

interface Needs {
  settings: Pick<Settings, 'DATA_DIR' | 'TIME_ZONE'>;
  db: Database;
  clock: Clock;
  log: Log;
  users: Users;
  preferences: Preferences;
  installation: Installation;
  reload: Event<void>;
}

export function createSetup(needs: Needs): Setup {
  const { settings, db, users, preferences, installation } = needs;
  const codes = createSetupCodes(db, users);
  const notes = restoreNotes(settings.DATA_DIR);
  const opened: Setup['opened'] = createEvent();

  return {
    isNeeded: codes.areNeeded,
    issueCode: codes.issue,
    requireCode: codes.require,
    opened,
    zoneToOffer: installation.isTimeZoneFixed ? undefined : settings.TIME_ZONE,
    restore: createRestore({ ...needs, codes, notes }),
    canRestore: async () => !(await tableInUse(db)),
    isRestoring: notes.isRunning,

    async complete(code, details, language) {
      const { libraryName, screenName, email, password, sort, timeZone, fromPage } = details;
      await codes.require(code);
      const admin = { screenName, email, role: 'admin' } as const;
      const hashed = await hashNewPassword(password, admin);
      if (await notes.isRunning()) throw new Conflict('restore.underWay');

      return db.transaction(async () => {
        await codes.spend(code);
        await preferences.update(OPERATOR, { name: libraryName, language });
        if (sort || fromPage) await opened.emit({ sort: sort ?? 'other', language });
        if (timeZone) await installation.setTimeZone(OPERATOR, timeZone);
        return users.create(OPERATOR, admin, hashed, 'self');
      });
    },
  };
}
