import { paths } from '../base/paths/index.js';
import type { MenuItem } from '../web/menu.js';

// prettier-ignore
export const MENU_ITEMS: MenuItem[] = [
  { menu: 'daily', order: 30, path: paths.users(), label: 'menu.users', access: 'librarian' },
  { menu: 'library', order: 22, path: paths.memberSettings(), label: 'members.title', access: 'admin' },
  { menu: 'library', order: 24, path: paths.oidcSettings(), label: 'oidc.settings.title', access: 'admin' },
];
