import type { FastifyInstance } from 'fastify';
import type { Files } from '../platform/files/files.js';
import { deleteBookRoutes } from './books/delete-routes.js';
import { editBookRoutes } from './books/edit-routes.js';
import { bookListRoutes } from './books/list/routes.js';
import { bookRoutes } from './books/routes.js';
import { selectionRoutes } from './books/selection/routes.js';
import { deleteCopyRoutes } from './copies/delete-routes.js';
import { copyRoutes } from './copies/routes.js';
import { coverRoutes } from './covers/routes.js';
import { extraFieldRoutes } from './extra-fields/routes.js';
import { historyRoutes } from './history/routes.js';
import { MENU_ITEMS } from './menu.js';
import { placeRoutes } from './places/routes.js';
import type { Catalogue } from './services.js';

interface Needs {
  catalogue: Catalogue;
  files: Files;
}

export function catalogueRoutes(app: FastifyInstance, { catalogue, files }: Needs): void {
  const { search, places, copies, books, covers, bookList, selection, history } = catalogue;
  app.addMenuItems(MENU_ITEMS);
  editBookRoutes(app, { books, covers, history });
  bookRoutes(app, { books, covers, places, twins: catalogue.twins });
  deleteBookRoutes(app, { books });
  bookListRoutes(app, { bookList, search, places });
  selectionRoutes(app, { selection, books, places });
  extraFieldRoutes(app, catalogue.extraFields);
  coverRoutes(app, { files });
  historyRoutes(app, { history });
  copyRoutes(app, { copies, places, books });
  deleteCopyRoutes(app, { copies, books });
  placeRoutes(app, { places, copies });
}
