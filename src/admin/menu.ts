import { paths } from '../base/paths/index.js';
import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'collection', order: 80, path: paths.changes(), label: 'menu.changes', access: 'librarian' },
  { menu: 'community', order: 30, path: paths.activity(), label: 'menu.activity', access: 'librarian' },
  { menu: 'library', order: 10, path: paths.settings(), label: 'menu.settings', access: 'admin' },
  { menu: 'library', order: 40, path: paths.backups(), label: 'menu.backups', access: 'admin' },
  { menu: 'library', order: 45, path: paths.status(), label: 'menu.status', access: 'admin' },
];
