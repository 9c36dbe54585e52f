import type { Clock } from '../../base/clock.js';
import type { Site } from '../../base/site.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Log } from '../../platform/db/log.js';
import type { MachineSettings } from '../../platform/machine/settings.js';
import type { Sessions } from '../sessions/service.js';
import type { Users } from '../users/service.js';
import { createAttempts, type Attempts } from './attempts/service.js';
import { createFlows, type Flows } from './flows/service.js';
import { currentProvider } from './provider/current.js';
import { createOlderEmails, type OlderEmails } from './settings/older-emails.js';
import { createOidcSettings, type OidcSettings } from './settings/service.js';
import { createOidcSignIn, type OidcSignIn } from './sign-in/service.js';
import { createOwnTies, type OwnTies } from './ties/own.js';
import { createTies, type Ties } from './ties/service.js';

/** Sign-in with a school's or an office's account, by OpenID Connect. */
export interface Oidc {
  /** What people call the provider. Null while it is off. */
  name(): string | null;
  settings: OidcSettings;
  olderEmails: OlderEmails;
  flows: Flows;
  ties: Ties;
  ownTies: OwnTies;
  attempts: Attempts;
  signIn: OidcSignIn;
}

interface Needs {
  db: Database;
  clock: Clock;
  log: Log;
  site: Site;
  machine: MachineSettings;
  activity: Activity;
  users: Users;
  sessions: Sessions;
}

export function createOidc(needs: Needs): Oidc {
  const { db, clock, log, site, machine, activity, users, sessions } = needs;
  const current = currentProvider(machine, site);
  const flows = createFlows({ db, clock, log, current, throttle: sessions.throttle });
  const ties = createTies({ db, clock, activity, current, users, sessions });
  const attempts = createAttempts({ db, clock, current, users, ties });
  return {
    name: () => current.find()?.name ?? null,
    settings: createOidcSettings(machine, site),
    olderEmails: createOlderEmails(users, current),
    flows,
    ties,
    ownTies: createOwnTies({ db, sessions, flows, ties }),
    attempts,
    signIn: createOidcSignIn({ db, current, users, sessions, ties, attempts }),
  };
}
