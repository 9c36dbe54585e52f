import type { Clock } from '../../base/clock.js';
import type { Activity } from '../../platform/activity/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Undo } from '../../platform/undo/service.js';
import type { Places } from '../places/service.js';
import type { CopyEvents } from './events.js';

export interface CopyNeeds {
  db: Database;
  clock: Clock;
  places: Places;
  activity: Activity;
  undo: Undo;
  copyEvents: CopyEvents;
}

/** For a step in another service's change, which that service counts as the activity. */
export const STEP = { propagation: 'mandatory' } as const;
