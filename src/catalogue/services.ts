import type { Clock } from '../base/clock.js';
import type { Activity } from '../platform/activity/service.js';
import type { Database } from '../platform/db/database.js';
import type { Files } from '../platform/files/files.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { Preferences } from '../platform/preferences/service.js';
import { createBookEvents, type BookEvents } from './books/events.js';
import { createBookList, type BookList } from './books/list/service.js';
import { createSelection, type Selection } from './books/selection/service.js';
import { createBooks, type Books } from './books/service.js';
import { createTwins, type Twins } from './books/twins.js';
import { createCopies, type Copies } from './copies/service.js';
import { createCovers, type Covers } from './covers/service.js';
import { createExtraFields, type ExtraFields } from './extra-fields/service.js';
import { createHistory, type History } from './history/service.js';
import { createPlaces, type Places } from './places/service.js';
import { createSearch, type Search } from './search/service.js';

export interface Catalogue {
  bookEvents: BookEvents;
  search: Search;
  places: Places;
  copies: Copies;
  books: Books;
  extraFields: ExtraFields;
  twins: Twins;
  covers: Covers;
  bookList: BookList;
  selection: Selection;
  history: History;
}

interface Needs {
  db: Database;
  clock: Clock;
  files: Files;
  jobs: Jobs;
  preferences: Preferences;
  activity: Activity;
}

export function createCatalogue(needs: Needs): Catalogue {
  const { db, clock, files, jobs, preferences, activity } = needs;
  const bookEvents = createBookEvents();
  const search = createSearch(db);
  const places = createPlaces({ db, preferences });
  const copies = createCopies({ db, clock, places, activity });
  const books = createBooks({ db, clock, search, copies, activity, bookEvents });

  return {
    bookEvents,
    search,
    places,
    copies,
    books,
    extraFields: createExtraFields({ db, jobs, books, search }),
    twins: createTwins({ db, books, copies }),
    covers: createCovers({ db, files, jobs }),
    bookList: createBookList({ db, books, search }),
    selection: createSelection({ db, books, copies, search, activity, bookEvents }),
    history: createHistory({ db, books, copies, places, bookEvents }),
  };
}
