// Addresses for every GET route, in a library from `ageLibrary` and `furnish`. The benchmark times
// them, and src/app/every-route.db.test.ts checks the plans of their queries.
import { paths } from '../../src/base/paths/index.js';
import { toCursor } from '../../src/catalogue/books/list/cursor.js';
import type { Furnished } from './furnish.js';

export interface Visit {
  path: string;
  as: 'visitor' | 'member' | 'staff';
  /** What it shows grows with: nothing, what a `range` of days holds, or `all` of something. */
  shows: 'fixed' | 'range' | 'all';
  status: number;
}

type Route = { method: string; url: string; access: string };
type Variant = string | (Partial<Visit> & { path: string });

const all = (path: string): Variant => ({ path, shows: 'all' });
const range = (path: string): Variant => ({ path, shows: 'range' });
const asStaff = (path: string): Variant => ({ path, as: 'staff' });
const refused = (path: string, status: number): Variant => ({ path, status });

/** A route that is not here is visited once, with 1 for its `:id`, and shows a fixed amount. */
function variantsIn({ size, book, magazine, backup, barcode, calendar, page }: Furnished) {
  // Two thirds of the way through the available books.
  const deep = Math.round(size * 0.018);
  const lastPages = ['page=9999999', `available=true&page=${deep}`, 'available=true&page=9999999'];
  const variants: Record<string, Variant[]> = {
    '/': ['/', { path: '/', as: 'member' }, asStaff('/')],
    '/activity': [range('/activity')],
    '/activity/per-hour.csv': [range('/activity/per-hour.csv')],
    '/activity/sign-ins.csv': [range('/activity/sign-ins.csv')],
    '/api/v1/books': ['/api/v1/books', '/api/v1/books?q=history'],
    '/api/v1/charges': [range('/api/v1/charges')],
    '/api/v1/copies': [`/api/v1/copies?barcode=${barcode}`],
    '/api/v1/holds': ['/api/v1/holds', '/api/v1/holds?list=ready'],
    '/api/v1/loans': ['/api/v1/loans', '/api/v1/loans?list=past'],
    '/assets/:fingerprint/*': ['/assets/0/site.css'],
    '/backups/:name': [all(`/backups/${backup}`)],
    '/books': [
      '/books',
      asStaff('/books'),
      '/books?filters=all',
      '/books?q=history',
      '/books?q=histroy+of+teh+wrold',
      '/books?q=the&sort=year',
      '/books?tag=Fiction',
      '/books?available=true',
      `/books?available=true&after=${toCursor({ key: 's', id: 1 })}`,
      '/books?q=the&page=9999999',
      ...lastPages.map((query) => `/books?${query}`),
    ],
    '/books/:id': [paths.book(book), asStaff(paths.book(book))],
    '/books/:id/next-issue': [`/books/${magazine.id}/next-issue`],
    '/books/selection': ['/books/selection?action=delete&ids=1,2'],
    '/books/selection/field': ['/books/selection/field?ids=1,2&field=year'],
    '/books/selection/field/preview': ['/books/selection/field/preview?ids=1,2'],
    '/books/suggestions': ['/books/suggestions?q=hist'],
    '/calendars/:token/loans.ics': [`/calendars/${calendar}/loans.ics`],
    '/cards/sheets': ['/cards/sheets?sheet=C32011&ids=1,2'],
    '/charges': [range('/charges')],
    '/charges/ledger.csv': [all('/charges/ledger.csv')],
    '/charges/letters': [range('/charges/letters')],
    '/charges/lost': [all('/charges/lost')],
    '/charges/lost.csv': [all('/charges/lost.csv')],
    '/covers/*': [paths.cover(magazine.cover!, 'small')],
    '/desk': ['/desk', '/desk?borrower=1', '/desk?group=Class+1'],
    '/export': ['/export', all('/export?format=csv')],
    '/filters/:kind': ['/filters/author', '/filters/year?tag=Poetry'],
    '/handoff': [refused('/handoff', 404)],
    '/holds': ['/holds', '/holds?list=waiting'],
    '/import/:id': ['/import/1', '/import/2'],
    '/kinds/:key/delete': ['/kinds/story-sack/delete'],
    '/kinds/:key/edit': ['/kinds/story-sack/edit'],
    '/labels/measures.css': ['/labels/measures.css?sheet=L7160'],
    '/labels/sheets': ['/labels/sheets?kind=barcode&sheet=L7160&books=1,2,3'],
    '/lists/add': ['/lists/add?books=1,2'],
    '/loans': [
      ...['open', 'due', 'overdue', 'past', 'overridden'].map((list) => `/loans?list=${list}`),
      range('/loans?group=Class+1'),
      all('/loans?q=reader+17'),
      all('/loans?list=past&q=history'),
    ],
    '/loans.csv': [all('/loans.csv')],
    '/login/oidc': [refused('/login/oidc', 303)],
    '/login/oidc/callback': [refused('/login/oidc/callback', 403)],
    '/login/reset': [refused('/login/reset?token=old', 404)],
    '/login/two-step': [refused('/login/two-step', 303)],
    '/manual/*': ['/manual/lending'],
    '/metrics': [refused('/metrics', 404)],
    '/oai': [
      '/oai?verb=Identify',
      '/oai?verb=ListRecords&metadataPrefix=marc21',
      '/oai?verb=ListIdentifiers&metadataPrefix=oai_dc&from=2026-03-02&until=2026-03-02',
    ],
    '/pages/*': ['/pages/hours.html'],
    '/register': [refused('/register', 404)],
    '/reminders': [range('/reminders')],
    '/reminders/slips': [range('/reminders/slips')],
    '/rename': ['/rename?kind=tag&from=Poetry'],
    '/reports': [range('/reports'), range('/reports?per=month')],
    '/reports/loans.csv': [range('/reports/loans.csv')],
    '/reports/most-borrowed.csv': [range('/reports/most-borrowed.csv')],
    '/reports/never-borrowed.csv': [all('/reports/never-borrowed.csv')],
    '/reports/year': [all('/reports/year')],
    '/reports/year.xlsx': [all('/reports/year.xlsx')],
    '/settings/oidc': [all('/settings/oidc')],
    '/settings/oidc/emails': [all('/settings/oidc/emails')],
    '/settings/pages/:key/delete': [`/settings/pages/${page}/delete`],
    '/settings/pages/:key/edit': [`/settings/pages/${page}/edit`],
    '/setup': [refused('/setup', 303)],
    '/setup/restore': [refused('/setup/restore', 303)],
    '/sitemap.xml': [all('/sitemap.xml')],
    '/sru': [
      '/sru',
      '/sru?query=bath.isbn=9780306406157',
      range('/sru?query=dc.title=history+not+dc.date>2000'),
      all('/sru?query=cql.allRecords=1'),
    ],
    '/station': [refused('/station', 403)],
    '/station/end': [refused('/station/end', 403)],
    '/stock-take/:id': [
      '/stock-take/1',
      `/stock-take/1?scanned=${barcode}`,
      all('/stock-take/1?findings=all'),
    ],
    '/stock-take/:id/finish': [all('/stock-take/1/finish')],
    '/stock-take/:id/findings.csv': [all('/stock-take/1/findings.csv')],
    '/users': ['/users', '/users?q=reader+17', '/users?group=Class+1'],
    '/users/export': [all('/users/export')],
    '/users/groups': [all('/users/groups')],
    '/users/year-end': [all('/users/year-end')],
    '/wishes': ['/wishes', asStaff('/wishes')],
  };
  return variants;
}

export function visitsOf(routes: Route[], library: Furnished): Visit[] {
  const variants = variantsIn(library);
  return routes
    .filter(({ method }) => method === 'GET')
    .flatMap(({ url, access }) => {
      const isStaffs = access === 'librarian' || access === 'admin';
      const as = isStaffs ? 'staff' : access === 'member' ? 'member' : 'visitor';
      return (variants[url] ?? [url.replace(':id', '1')]).map((variant): Visit => {
        const given = typeof variant === 'string' ? { path: variant } : variant;
        return { as, shows: 'fixed', status: 200, ...given };
      });
    });
}
