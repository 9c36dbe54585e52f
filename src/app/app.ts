import type { FastifyInstance } from 'fastify';
import { adminRoutes } from '../admin/routes.js';
import { apiRoutes } from '../api/routes.js';
import { catalogueRoutes } from '../catalogue/routes.js';
import { discoveryRoutes } from '../discovery/routes.js';
import { exchangeRoutes } from '../exchange/routes.js';
import { lendingRoutes } from '../lending/routes.js';
import { peopleRoutes } from '../people/routes.js';
import { createServer } from '../web/server.js';
import { relatedRoutes } from './book/related-routes.js';
import { bookPageRoutes } from './book/routes.js';
import { firstStepsRoutes } from './first-steps/routes.js';
import { homeRoutes } from './home/routes.js';
import { ownDataRoutes } from './own-data/routes.js';
import type { Services } from './services.js';

/** The whole site, not yet listening. */
export async function buildApp(services: Services): Promise<FastifyInstance> {
  const { settings, db, clock, log, site, people, catalogue, lending, exchange, admin } = services;
  const { files, wordingIn, preferences, activity, undo, replays } = services.platform;
  const { users, sessions, tokens } = people;
  const { places, books, covers, bookList, extraFields, deletion } = catalogue;
  const { ownFields, search } = catalogue;
  const { overview, reports } = lending;
  const { discovery, firstSteps } = services;
  const { setup } = admin;

  const app = await createServer({
    settings,
    site,
    log,
    wordingIn,
    replays,
    ownerPages: admin.pages.links,
    troubled: admin.status.troubled,
    identify: sessions.identify,
    identifyBearer: tokens.identify,
    identifyStation: lending.stations.identify,
    async library() {
      const { hasLists, takesWishes } = await discovery.welcome.get();
      const oidcName = people.oidc.name();
      return { hasLists, takesWishes, oidcName, ...(await preferences.get()) };
    },
  });

  peopleRoutes(app, { people });
  catalogueRoutes(app, { catalogue, files, preferences });
  lendingRoutes(app, { lending, clock, users, sessions, places, books, wishes: discovery.wishes });
  exchangeRoutes(app, { exchange, books, covers, places, ownFields });
  adminRoutes(app, { admin, settings, db, preferences, activity, undo, users, sessions });
  discoveryRoutes(app, { discovery, bookList, search, exports: exchange.exports });
  apiRoutes(app, { settings, catalogue, people, lending, discovery, api: services.api });
  homeRoutes(app, { books, search, discovery, setup, firstSteps, users, overview, reports });
  firstStepsRoutes(app, firstSteps);
  bookPageRoutes(app, { books, extraFields, ownFields, deletion, overview });
  relatedRoutes(app, { books, related: catalogue.related });
  ownDataRoutes(app, { db, users, charges: lending.money.charges, pins: lending.pins });
  return app;
}
