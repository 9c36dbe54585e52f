import type { Clock } from '../../base/clock.js';
import type { Settings } from '../../base/settings.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Log } from '../../platform/db/log.js';
import type { Users } from '../users/service.js';
import { createActiveSessions, type ActiveSessions } from './active/service.js';
import { createConfirmPassword, type ConfirmPassword } from './confirm-password.js';
import { createHandOff, type HandOff } from './hand-off/service.js';
import { createSecondFactors, type SecondFactors } from './second-factor/service.js';
import { createSignIn, type SignIn } from './sign-in/service.js';
import { createKnownBrowsers, type KnownBrowsers } from './throttle/known-browsers.js';
import { createThrottle, type Throttle } from './throttle/service.js';

export interface Sessions extends ActiveSessions, SignIn {
  confirmPassword: ConfirmPassword;
  throttle: Throttle;
  knownBrowsers: KnownBrowsers;
  secondFactors: SecondFactors;
  handOff: HandOff;
}

interface Needs {
  db: Database;
  clock: Clock;
  log: Log;
  settings: Settings;
  users: Users;
  activity: Activity;
}

export function createSessions({ db, clock, log, settings, users, activity }: Needs): Sessions {
  const throttle = createThrottle({ db, clock });
  const knownBrowsers = createKnownBrowsers({ db, clock });
  const confirmPassword = createConfirmPassword(users, throttle);
  const activeSessions = createActiveSessions({ db, clock, users, activity, knownBrowsers });
  const secondFactors = createSecondFactors({
    db,
    clock,
    activity,
    activeSessions,
    throttle,
    confirmPassword,
  });
  const signIn = createSignIn({
    db,
    clock,
    users,
    activeSessions,
    secondFactors,
    knownBrowsers,
    throttle,
  });
  const handOff = createHandOff({ db, clock, log, settings, users, signIn });
  return {
    ...activeSessions,
    ...signIn,
    throttle,
    knownBrowsers,
    confirmPassword,
    secondFactors,
    handOff,
  };
}
