import type { Logger } from 'pino';
import { createAdmin, type Admin } from '../admin/services.js';
import { createApi, type Api } from '../api/services.js';
import type { Clock } from '../base/clock.js';
import type { Settings } from '../base/settings.js';
import { createSite, type Site } from '../base/site.js';
import { createCatalogue, type Catalogue } from '../catalogue/services.js';
import { createDiscovery, type Discovery } from '../discovery/services.js';
import { createExchange, type Exchange } from '../exchange/services.js';
import { createLending, type Lending } from '../lending/services.js';
import { createPeople, type People } from '../people/services.js';
import type { Database } from '../platform/db/database.js';
import { createPlatform, type Platform } from '../platform/services.js';
import { applyPresetsAtSetup } from './first-steps/presets.js';
import { createFirstSteps, type FirstSteps } from './first-steps/service.js';
import { importInThread } from './import-order.js';

export interface Foundations {
  settings: Settings;
  db: Database;
  clock: Clock;
  log: Logger;
}

export interface Services extends Foundations {
  site: Site;
  platform: Platform;
  people: People;
  catalogue: Catalogue;
  lending: Lending;
  exchange: Exchange;
  admin: Admin;
  discovery: Discovery;
  api: Api;
  firstSteps: FirstSteps;
}

/** From the lowest area to the highest. Each is handed, by name, what it needs of those before. */
// prettier-ignore
export function createServices({ settings, db, clock, log }: Foundations): Services {
  const platform = createPlatform({ settings, db, clock, log });
  const { files, jobs, preferences, activity, undo, mail, machine } = platform;
  const site = createSite(settings.BASE_URL, () => machine.get().publicAddress);

  const people = createPeople({
    settings, db, clock, log, site, jobs, preferences, activity, undo, mail, machine,
  });
  const { users, userEvents } = people;

  const catalogue = createCatalogue({ db, clock, files, jobs, preferences, activity, undo });
  const { bookEvents, copyEvents, search, places, copies, books, covers, ownFields } = catalogue;

  const lending = createLending({
    settings, db, clock, site, jobs, preferences, activity, undo, mail,
    users, userEvents, bookEvents, copyEvents, search, places, copies, books, ownFields,
    identity: platform.identity, throttle: people.sessions.throttle,
  });

  const exchange = createExchange({
    db, clock, files, jobs, undo, bookEvents, search, copies, books, covers, ownFields,
    identity: platform.identity, places, users, userEvents, loanImport: lending.loanImport,
    pace: activity.pace,
    inThread: (task, signal) => importInThread(settings, task, signal),
  });

  const admin = createAdmin({
    settings, db, clock, log, site, files, jobs, mail, preferences, users,
    identity: platform.identity, reload: platform.reload, machine,
  });

  const discovery = createDiscovery({
    db, clock, site, jobs, preferences, undo, mail, users, userEvents, bookEvents, search, books,
    bookList: catalogue.bookList, deletion: catalogue.deletion, calendar: lending.calendar,
  });

  const api = createApi({
    db, clock, preferences, books, search, ownFields, identity: platform.identity,
    extraFields: catalogue.extraFields, datestamps: catalogue.datestamps,
  });

  const { setup, secondFolder } = admin;
  const { rules, specialRules, labels } = lending;
  applyPresetsAtSetup({ setup, preferences, places, rules, specialRules, welcome: discovery.welcome });
  const firstSteps = createFirstSteps({ db, jobs, mail, setup, secondFolder, books, users, labels });

  const areas = { platform, people, catalogue, lending, exchange, admin, discovery, api };
  return { settings, db, clock, log, site, firstSteps, ...areas };
}
