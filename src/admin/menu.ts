import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'community', order: 30, path: '/activity', label: 'menu.activity', access: 'librarian' },
  { menu: 'library', order: 10, path: '/settings', label: 'menu.settings', access: 'admin' },
  { menu: 'library', order: 40, path: '/backups', label: 'menu.backups', access: 'admin' },
];
