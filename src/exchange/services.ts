import type { Clock } from '../base/clock.js';
import type { BookEvents } from '../catalogue/books/events.js';
import type { Books } from '../catalogue/books/service.js';
import type { Copies } from '../catalogue/copies/service.js';
import type { Covers } from '../catalogue/covers/service.js';
import type { Places } from '../catalogue/places/service.js';
import type { Search } from '../catalogue/search/service.js';
import type { TakeLoans } from '../lending/loans/import.js';
import type { Database } from '../platform/db/database.js';
import type { Files } from '../platform/files/files.js';
import type { Jobs } from '../platform/jobs/job.js';
import { createExports, type Exports } from './exports/service.js';
import { createImports, type Imports } from './imports/service.js';
import { createUploads, type Task, type Uploads } from './imports/uploads.js';
import { createLookup, type Lookup } from './lookup/service.js';

export interface Exchange {
  imports: Imports;
  uploads: Uploads;
  exports: Exports;
  lookup: Lookup;
}

interface Needs {
  db: Database;
  clock: Clock;
  files: Files;
  jobs: Jobs;
  bookEvents: BookEvents;
  search: Search;
  copies: Copies;
  places: Places;
  books: Books;
  covers: Covers;
  takeLoans: TakeLoans;
  /** Runs an import or its undoing in a worker thread. */
  inThread: (task: Task, signal: AbortSignal) => Promise<void>;
}

export function createExchange(needs: Needs): Exchange {
  const { db, clock, files, jobs, takeLoans, inThread } = needs;
  const { bookEvents, search, copies, places, books, covers } = needs;
  const imports = createImports({ db, clock, books, copies, places, bookEvents, takeLoans });

  return {
    imports,
    uploads: createUploads({ db, clock, files, jobs, imports, inThread }),
    exports: createExports({ books, search }),
    lookup: createLookup({ db, clock, jobs, books, copies, covers }),
  };
}
