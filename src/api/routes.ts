import type { FastifyInstance } from 'fastify';
import type { Settings } from '../base/settings.js';
import type { Catalogue } from '../catalogue/services.js';
import type { Lending } from '../lending/services.js';
import type { People } from '../people/services.js';
import { bookEndpoints } from './books.js';
import { copyEndpoints } from './copies.js';
import { feedRoutes } from './feed/routes.js';
import { loanEndpoints } from './loans.js';
import { restRoutes } from './rest-routes.js';
import { userEndpoints } from './users.js';

interface Needs {
  settings: Pick<Settings, 'CORS_ORIGINS'>;
  catalogue: Catalogue;
  people: People;
  lending: Lending;
}

export function apiRoutes(app: FastifyInstance, needs: Needs): void {
  const { settings, lending } = needs;
  const { books, bookList, copies } = needs.catalogue;
  const { users, accounts } = needs.people;
  const endpoints = [
    ...bookEndpoints({ books, bookList }),
    ...copyEndpoints({ copies }),
    ...userEndpoints({ users, accounts }),
    ...loanEndpoints({ lending }),
  ];
  restRoutes(app, endpoints, settings.CORS_ORIGINS);
  feedRoutes(app, { books, bookList });
}
