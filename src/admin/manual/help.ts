import { memoize } from '../../base/memoize.js';
import { paths } from '../../base/paths/index.js';

/** Each part of the manual, as `PAGE#HEADING`, with the routes whose Help link leads there. */
// prettier-ignore
export const HELP: Record<string, string[]> = {
  'accounts': ['/users'],
  'accounts#an-account': ['/users/new', '/users/:id', '/users/:id/edit'],
  'accounts#deleting-and-bringing-back': ['/users/:id/delete', '/users/deleted'],
  'accounts#importing-a-class-list': ['/users/import'],
  'accounts#the-end-of-a-year': ['/users/groups', '/users/year-end'],
  'add-by-isbn#a-whole-shelf': ['/scan'],
  'add-by-isbn#fill-in-covers-and-details': ['/gaps', '/gaps/new'],
  'backup': ['/backups', '/backups/second-folder'],
  'catalogue#a-copy-under-the-wrong-book': ['/copies/:id/move'],
  'catalogue#adding-and-editing': ['/books/new', '/books/:id', '/books/:id/edit'],
  'catalogue#magazines': ['/books/:id/next-issue'],
  'catalogue#many-books-at-once': ['/books/selection', '/books/selection/field', '/books/selection/field/preview'],
  'catalogue#more-than-books': ['/kinds', '/kinds/:key/edit', '/kinds/:key/delete'],
  'catalogue#renaming-a-tag-an-author-or-a-series': ['/rename'],
  'catalogue#the-librarys-own-fields': ['/fields', '/fields/new', '/fields/:id/edit', '/fields/:id/delete'],
  'catalogue#the-list': ['/books'],
  'charges': ['/charges', '/charges/:id', '/charges/settings', '/charges/letters', '/users/:id/charges/new'],
  'charges#for-the-treasurer': ['/charges/ledger', '/charges/lost'],
  'charges#taking-money': ['/users/:id/charges', '/charges/receipts/:id'],
  'history': ['/books/:id/history'],
  'history#bringing-a-book-back': ['/deleted', '/books/:id/delete'],
  'history#undo': ['/changes'],
  'import-export': ['/import'],
  'import-export#columns': ['/import/:id'],
  'import-export#export': ['/export'],
  'import-export#undo': ['/import/:id/undo'],
  'labels': ['/labels', '/cards'],
  'labels#sheets': ['/labels/sheets', '/cards/sheets'],
  'lending#holds': ['/holds'],
  'lending#lend-and-take-back': ['/desk', '/loans/new'],
  'lending#now-and-then': ['/loans', '/users/:id/loans'],
  'lending#places-and-copies': [
    '/places', '/places/:id/edit', '/places/:id/delete',
    '/books/:id/copies/new', '/copies/:id/edit', '/copies/:id/delete',
  ],
  'lending#rules': ['/lending-rules'],
  'lending#special-rules': ['/lending-rules/special', '/lending-rules/special/new', '/lending-rules/special/:id/edit'],
  'lists#lists': ['/lists', '/lists/new', '/lists/add', '/lists/:id/edit'],
  'lists#the-home-page': ['/shelves', '/welcome'],
  'lists#wishes': ['/wishes', '/wishes/:id/answer'],
  'members': ['/member-settings'],
  'members#parents': ['/users/:id/family'],
  'members#sign-in-slips': ['/users/sign-in-slips'],
  'openid-connect': ['/settings/oidc'],
  'openid-connect#older-addresses': ['/settings/oidc/emails'],
  'openid-connect#whose-account-it-opens': ['/settings/oidc/attempts', '/settings/oidc/attempts/:id', '/users/:id/oidc'],
  'reminders': ['/reminders'],
  'reminders#slips': ['/reminders/slips'],
  'reminders#the-librarys-own-words': ['/reminders/wording'],
  'reports#activity': ['/activity'],
  'reports#lending-reports': ['/reports'],
  'reports#the-years-report': ['/reports/year'],
  'security#getting-back-in': ['/users/:id/access'],
  'settings': ['/settings', '/settings/mail', '/settings/network'],
  'settings#isbn-services': ['/isbn-services'],
  'station#pins': ['/users/:id/pin'],
  'station#set-it-up': ['/stations'],
  'status': ['/status'],
  'stock-take': ['/stock-take', '/stock-take/:id', '/stock-take/:id/finish'],
  'your-own-pages#the-look': ['/settings/look'],
  'your-own-pages#write-a-page': [
    '/settings/pages', '/settings/pages/new', '/settings/pages/:key/edit', '/settings/pages/:key/delete',
  ],
};

const PARTS = new Map(
  Object.entries(HELP).flatMap(([part, routes]) => routes.map((route) => [route, part] as const)),
);

/** A route with no entry, such as one that answers a form, has that of the route above it. */
export const helpPath: (route: string) => string = memoize((route: string): string => {
  if (!route) return paths.manual();
  const [page, heading] = PARTS.get(route)?.split('#') ?? [];
  if (!page) return helpPath(route.slice(0, Math.max(0, route.lastIndexOf('/'))));
  return paths.manualPage(page) + (heading ? `#${heading}` : '');
});
