import type { FastifyInstance } from 'fastify';
import type { Files } from '../platform/files/files.js';
import type { Preferences } from '../platform/preferences/service.js';
import { deletionRoutes } from './books/deletion/routes.js';
import { editBookRoutes } from './books/edit-routes.js';
import { bookListRoutes } from './books/list/routes.js';
import { filterValueRoutes } from './books/list/value-routes.js';
import { bookRoutes } from './books/routes.js';
import { bulkEditRoutes } from './books/selection/bulk-edit-routes.js';
import { selectionRoutes } from './books/selection/routes.js';
import { copyRoutes } from './copies/routes.js';
import { copyMoveRoutes } from './copy-moves/routes.js';
import { coverRoutes } from './covers/routes.js';
import { extraFieldRoutes } from './extra-fields/routes.js';
import { historyRoutes } from './history/routes.js';
import { kindRoutes } from './kinds/routes.js';
import { MENU_ITEMS } from './menu.js';
import { ownFieldRoutes } from './own-fields/routes.js';
import { placeRoutes } from './places/routes.js';
import { renameRoutes } from './renames/routes.js';
import type { Catalogue } from './services.js';

interface Needs {
  catalogue: Catalogue;
  files: Files;
  preferences: Preferences;
}

export function catalogueRoutes(app: FastifyInstance, needs: Needs): void {
  const { catalogue, files, preferences } = needs;
  const { search, places, copies, books, covers, bookList, selection, history } = catalogue;
  const { plans, deletion, twins, extraFields, ownFields, promotion, bulkEdit } = catalogue;
  app.addMenuItems(MENU_ITEMS);
  bookRoutes(app, { books, covers, places, twins, ownFields });
  editBookRoutes(app, { books, covers, history, ownFields });
  deletionRoutes(app, { books, copies, plans, deletion });
  bookListRoutes(app, { bookList, search, places, preferences });
  filterValueRoutes(app, { search, places, preferences });
  selectionRoutes(app, { selection, deletion, places, bulkEdit, ownFields });
  bulkEditRoutes(app, { bulkEdit, ownFields });
  extraFieldRoutes(app, { extraFields, ownFields, promotion });
  ownFieldRoutes(app, ownFields);
  renameRoutes(app, { renames: catalogue.renames, search });
  coverRoutes(app, { files });
  historyRoutes(app, { history });
  copyRoutes(app, { copies, places, books });
  copyMoveRoutes(app, { books, copies, search, plans });
  placeRoutes(app, { places, copies });
  kindRoutes(app, catalogue.kinds);
}
