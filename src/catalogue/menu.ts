import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'main', order: 10, path: '/books', label: 'menu.books', access: 'reader' },
  { menu: 'main', order: 20, path: '/authors', label: 'menu.authors', access: 'reader' },
  { menu: 'collection', order: 40, path: '/places', label: 'menu.places', access: 'librarian' },
  { menu: 'collection', order: 70, path: '/deleted', label: 'menu.deleted', access: 'librarian' },
];
