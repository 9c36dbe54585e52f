import type { Clock } from '../base/clock.js';
import type { Activity } from '../platform/activity/service.js';
import type { Database } from '../platform/db/database.js';
import type { Files } from '../platform/files/files.js';
import type { Jobs } from '../platform/jobs/job.js';
import type { Preferences } from '../platform/preferences/service.js';
import type { Undo } from '../platform/undo/service.js';
import { createPlans, type Plans } from './books/deletion/plan.js';
import { createDeletion, type Deletion } from './books/deletion/service.js';
import { createBookEvents, type BookEvents } from './books/events.js';
import { createFiling, type Filing } from './books/filing.js';
import { createBookList, type BookList } from './books/list/service.js';
import { createBulkEdit, type BulkEdit } from './books/selection/bulk-edit.js';
import { createEditMany } from './books/selection/edits.js';
import { createRelated, type Related } from './books/related.js';
import { createSelection, type Selection } from './books/selection/service.js';
import { createBooks, type Books } from './books/service.js';
import { createTwins, type Twins } from './books/twins.js';
import { createCopyEvents, type CopyEvents } from './copies/events.js';
import { createCopies, type Copies } from './copies/service.js';
import { createCovers, type Covers } from './covers/service.js';
import { createDatestamps, type Datestamps } from './datestamps/service.js';
import { createPromotion, type Promotion } from './extra-fields/promotion.js';
import { createExtraFields, type ExtraFields } from './extra-fields/service.js';
import { createHistory, type History } from './history/service.js';
import { createKinds, type Kinds } from './kinds/service.js';
import { createOwnFields, type OwnFields } from './own-fields/service.js';
import { createPlaces, type Places } from './places/service.js';
import { createRenames, type Renames } from './renames/service.js';
import { createSearch, type Search } from './search/service.js';

export interface Catalogue {
  bookEvents: BookEvents;
  copyEvents: CopyEvents;
  search: Search;
  places: Places;
  copies: Copies;
  books: Books;
  extraFields: ExtraFields;
  ownFields: OwnFields;
  promotion: Promotion;
  bulkEdit: BulkEdit;
  twins: Twins;
  filing: Filing;
  covers: Covers;
  bookList: BookList;
  related: Related;
  plans: Plans;
  deletion: Deletion;
  selection: Selection;
  renames: Renames;
  kinds: Kinds;
  history: History;
  datestamps: Datestamps;
}

interface Needs {
  db: Database;
  clock: Clock;
  files: Files;
  jobs: Jobs;
  preferences: Preferences;
  activity: Activity;
  undo: Undo;
}

export function createCatalogue(needs: Needs): Catalogue {
  const { db, clock, files, jobs, preferences, activity, undo } = needs;
  const bookEvents = createBookEvents();
  const copyEvents = createCopyEvents();
  const { pace } = activity;
  const search = createSearch(db, { jobs, pace });
  const places = createPlaces({ db, preferences });
  const copies = createCopies({ db, clock, places, activity, undo, copyEvents });
  const books = createBooks({ db, clock, search, copies, activity, bookEvents });
  const ownFields = createOwnFields({ db, jobs, pace, undo, books, search, bookEvents });
  const covers = createCovers({ db, files, jobs });
  const bookList = createBookList({ db, books, search });
  const plans = createPlans({ books, bookEvents });
  const deletion = createDeletion({ db, undo, plans, books, copies, covers, bookEvents });
  const editMany = createEditMany({ books, undo });

  return {
    bookEvents,
    copyEvents,
    search,
    places,
    copies,
    books,
    extraFields: createExtraFields({ db, jobs, books, search, bookEvents }),
    ownFields,
    promotion: createPromotion({ db, jobs, pace, books, ownFields, bookEvents }),
    bulkEdit: createBulkEdit({ undo, plans, editMany }),
    twins: createTwins({ db, books, copies }),
    filing: createFiling({ db, jobs, pace, preferences, books, search }),
    covers,
    plans,
    deletion,
    bookList,
    related: createRelated({ db, bookList }),
    selection: createSelection({
      editMany,
      copies,
      search,
      plans,
      deletion,
      activity,
      undo,
      bookEvents,
    }),
    renames: createRenames({ books, search, undo, bookEvents, editMany }),
    kinds: createKinds({ db, preferences, undo, books, search, editMany }),
    history: createHistory({ db, clock, books, ownFields, deletion, bookEvents, copyEvents }),
    datestamps: createDatestamps({ db, clock, search, bookEvents }),
  };
}
