import type { Clock } from '../../base/clock.js';
import type { Books } from '../../catalogue/books/service.js';
import { createTwins, type Twins } from '../../catalogue/books/twins.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { Covers } from '../../catalogue/covers/service.js';
import type { Database } from '../../platform/db/database.js';
import type { Jobs } from '../../platform/jobs/job.js';
import { createChoices, type ServiceChoices } from './choices/service.js';
import { createGaps, type Gaps } from './gaps/service.js';
import { createScans, type Scans } from './scans/service.js';
import { createRateLimiter } from './sources/rate-limiter.js';
import { createFind, type Find } from './sources/service.js';

export interface Lookup {
  choices: ServiceChoices;
  find: Find;
  twins: Twins;
  scans: Scans;
  gaps: Gaps;
}

interface Needs {
  db: Database;
  clock: Clock;
  jobs: Jobs;
  books: Books;
  copies: Copies;
  covers: Covers;
}

export function createLookup({ db, clock, jobs, books, copies, covers }: Needs): Lookup {
  const limiter = createRateLimiter({ db, clock });
  const choices = createChoices(db, limiter.endPauses);
  const find = createFind({ choices: choices.get, limiter });
  const twins = createTwins({ db, books, copies });
  const scans = createScans({ db, clock, jobs, books, twins, covers, find });
  const gaps = createGaps({ db, clock, jobs, books, covers, find, choices: choices.get });
  return { choices, find, twins, scans, gaps };
}
