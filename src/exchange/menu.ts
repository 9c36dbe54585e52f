import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'collection', order: 10, path: '/import', label: 'menu.import', access: 'librarian' },
  { menu: 'collection', order: 20, path: '/scan', label: 'menu.scan', access: 'librarian' },
  { menu: 'collection', order: 30, path: '/export', label: 'menu.export', access: 'librarian' },
  { menu: 'library', order: 30, path: '/isbn-services', label: 'menu.isbnServices', access: 'admin' },
];
