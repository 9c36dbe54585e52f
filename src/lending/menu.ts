import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'main', order: 30, path: '/desk', label: 'menu.desk', access: 'librarian' },
  { menu: 'main', order: 40, path: '/account/loans', label: 'menu.myLoans', access: 'member' },
  { menu: 'lending', order: 10, path: '/loans', label: 'menu.loans', access: 'librarian' },
  { menu: 'lending', order: 20, path: '/holds', label: 'menu.holds', access: 'librarian' },
  { menu: 'lending', order: 30, path: '/reminders', label: 'menu.reminders', access: 'librarian' },
  { menu: 'lending', order: 40, path: '/reports', label: 'menu.reports', access: 'librarian' },
  { menu: 'collection', order: 50, path: '/labels', label: 'menu.labels', access: 'librarian' },
  { menu: 'collection', order: 60, path: '/stock-take', label: 'menu.stockTake', access: 'librarian' },
  { menu: 'community', order: 20, path: '/cards', label: 'menu.cards', access: 'librarian' },
  { menu: 'library', order: 20, path: '/lending-rules', label: 'menu.lendingRules', access: 'admin' },
];
