import type { FastifyInstance } from 'fastify';
import type { Books } from '../catalogue/books/service.js';
import type { Covers } from '../catalogue/covers/service.js';
import type { Definitions } from '../catalogue/own-fields/definitions.js';
import type { Places } from '../catalogue/places/service.js';
import { exportRoutes } from './exports/routes.js';
import { importRoutes } from './imports/routes.js';
import { lookupRoutes } from './lookup/routes.js';
import { MENU_ITEMS } from './menu.js';
import type { Exchange } from './services.js';

interface Needs {
  exchange: Exchange;
  books: Books;
  covers: Covers;
  places: Places;
  ownFields: Definitions;
}

export function exchangeRoutes(app: FastifyInstance, needs: Needs): void {
  const { exchange, books, covers, places, ownFields } = needs;
  const { imports, uploads, waitingLoans, exports, lookup } = exchange;
  app.addMenuItems(MENU_ITEMS);
  importRoutes(app, { imports, uploads, waitingLoans });
  exportRoutes(app, { exports });
  lookupRoutes(app, { lookup, books, covers, places, ownFields });
}
