import type { Clock } from '../base/clock.js';
import type { Books } from '../catalogue/books/service.js';
import type { Datestamps } from '../catalogue/datestamps/service.js';
import type { ExtraFields } from '../catalogue/extra-fields/service.js';
import type { Definitions } from '../catalogue/own-fields/definitions.js';
import type { Search } from '../catalogue/search/service.js';
import type { Database } from '../platform/db/database.js';
import type { Identity } from '../platform/preferences/identity.js';
import type { Preferences } from '../platform/preferences/service.js';
import { createSitemap, type Sitemap } from './crawlers/service.js';
import { createOai, type Oai } from './oai/service.js';
import { createRecords } from './records/service.js';
import { createSru, type Sru } from './sru/service.js';

export interface Api {
  sru: Sru;
  oai: Oai;
  sitemap: Sitemap;
}

interface Needs {
  db: Database;
  clock: Clock;
  preferences: Preferences;
  identity: Identity;
  books: Books;
  search: Search;
  ownFields: Definitions;
  extraFields: ExtraFields;
  datestamps: Datestamps;
}

export function createApi(needs: Needs): Api {
  const { clock, preferences, identity, books, search, ownFields, extraFields, datestamps } = needs;
  const records = createRecords({ books, ownFields, extraFields });
  return {
    sitemap: createSitemap(needs.db),
    sru: createSru({ preferences, search, records }),
    oai: createOai({ clock, preferences, identity, datestamps, records }),
  };
}
