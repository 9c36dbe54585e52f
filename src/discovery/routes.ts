import type { FastifyInstance } from 'fastify';
import type { BookList } from '../catalogue/books/list/service.js';
import type { Search } from '../catalogue/search/service.js';
import type { Exports } from '../exchange/exports/service.js';
import { listBookRoutes } from './lists/book-routes.js';
import { listRoutes } from './lists/routes.js';
import { MENU_ITEMS } from './menu.js';
import type { Discovery } from './services.js';
import { shelfRoutes } from './shelves/routes.js';
import { welcomeRoutes } from './welcome/routes.js';
import { answerRoutes } from './wishes/answer-routes.js';
import { wishRoutes } from './wishes/routes.js';

interface Needs {
  discovery: Discovery;
  bookList: BookList;
  search: Search;
  exports: Exports;
}

export function discoveryRoutes(app: FastifyInstance, needs: Needs): void {
  const { discovery, bookList, search, exports } = needs;
  const { lists, wishes, shelves, welcome } = discovery;
  app.addMenuItems(MENU_ITEMS);
  listRoutes(app, lists, exports);
  listBookRoutes(app, lists, bookList);
  wishRoutes(app, wishes);
  answerRoutes(app, wishes, bookList);
  shelfRoutes(app, { shelves, lists, search });
  welcomeRoutes(app, welcome);
}
