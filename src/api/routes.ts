import type { FastifyInstance } from 'fastify';
import type { Settings } from '../base/settings.js';
import type { Catalogue } from '../catalogue/services.js';
import type { Discovery } from '../discovery/services.js';
import type { Lending } from '../lending/services.js';
import type { People } from '../people/services.js';
import { API_ROOT } from '../web/guard.js';
import { corsFor } from './cors.js';
import { crawlerRoutes } from './crawlers/routes.js';
import { feedRoutes } from './feed/routes.js';
import { oaiRoutes } from './oai/routes.js';
import { restRoutes } from './rest/routes.js';
import type { Api } from './services.js';
import { sruRoutes } from './sru/routes.js';

interface Needs {
  settings: Pick<Settings, 'CORS_ORIGINS' | 'DATA_DIR'>;
  api: Api;
  catalogue: Catalogue;
  people: People;
  lending: Lending;
  discovery: Discovery;
}

export function apiRoutes(app: FastifyInstance, { settings, api, ...areas }: Needs): void {
  const { books, bookList } = areas.catalogue;
  const cors = corsFor(settings.CORS_ORIGINS);

  void app.register(restRoutes, { prefix: API_ROOT, cors, ...areas });
  feedRoutes(app, { books, bookList });
  sruRoutes(app, api.sru, cors);
  oaiRoutes(app, api.oai, cors);
  crawlerRoutes(app, api.sitemap, settings.DATA_DIR);
}
