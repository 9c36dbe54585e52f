import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'community', order: 10, path: '/users', label: 'menu.users', access: 'librarian' },
];
