// Every GET route is in a tour, or in NO_PAGES. A new one fails every-page.spec.ts until it is.
import { CATALOGUE_TOURS } from './catalogue-tours.js';
import { DISCOVERY_TOURS } from './discovery-tours.js';
import { EXTRAS_TOURS } from './extras-tours.js';
import { INSTALLATION_TOURS } from './installation-tours.js';
import { LENDING_TOURS } from './lending-tours.js';
import { LOOK_TOURS } from './look-tours.js';
import { OIDC_TOURS } from './oidc-tours.js';
import { PEOPLE_TOURS } from './people-tours.js';
import { REPORT_TOURS } from './report-tours.js';
import { linked, refused, sent, shown, type Tour } from './scene.js';
import { SETUP_TOURS } from './setup-tours.js';

export const TOURS: Tour[] = [
  ...CATALOGUE_TOURS,
  ...LENDING_TOURS,
  ...EXTRAS_TOURS,
  ...REPORT_TOURS,
  ...PEOPLE_TOURS,
  ...OIDC_TOURS,
  ...DISCOVERY_TOURS,
  ...SETUP_TOURS,
  ...LOOK_TOURS,
  ...INSTALLATION_TOURS,
  {
    name: 'a library that is still empty',
    as: 'admin',
    scenes: [
      shown('The home page', '/'),
      shown('No books', '/books'),
      shown('No authors', '/authors'),
      shown('No series', '/series'),
      shown('No tags', '/tags'),
      shown('No deleted books', '/deleted'),
      shown('Nothing to undo', '/changes'),
      shown('No scans', '/scan'),
      shown('No imports', '/import'),
      shown('Nothing to export', '/export'),
      shown('No places', '/places'),
      shown('The desk', '/desk'),
      shown('No loans', '/loans'),
      shown('No loans of one’s own', '/account/loans'),
      shown('No loans of one person', '/users/1/loans'),
      shown('No holds', '/holds'),
      shown('Nothing to label', '/labels'),
      shown('No stock to take', '/stock-take'),
      shown('Nothing to report', '/reports'),
      shown('No reminders', '/reminders'),
      shown('No slips', '/reminders/slips'),
      shown('No groups', '/users/groups'),
      shown('No year to end', '/users/year-end'),
    ],
  },
  {
    name: 'the admin’s settings',
    as: 'admin',
    scenes: [
      shown('Settings', '/settings'),
      refused('Refused settings', '/settings'),
      shown('ISBN services', '/isbn-services'),
      refused('Refused ISBN services', '/isbn-services', { contact: 'me', sruUrl: 'nowhere' }),
      shown('No backups', '/backups'),
      sent('A backup is made', '/backups', {}),
      shown('Status', '/status'),
    ],
  },
  {
    name: 'a library in trouble',
    as: 'admin',
    async prepare(library) {
      library.dropFile('.status/damage', 'loans');
      await library.jobs.clockWatch.believe();
      library.clock.advance(-3 * 3_600_000);
    },
    scenes: [shown('What needs attention', '/status'), shown('The banner', '/settings')],
  },
  {
    name: 'the first run',
    scenes: [
      shown('Waiting to be set up', '/setup'),
      linked('Setting up', '/setup', async ({ setup }) => `/setup?code=${await setup.issueCode()}`),
      {
        ...refused('A refused set-up', '/setup'),
        path: async ({ setup }) => `/setup?code=${await setup.issueCode()}`,
      },
      shown('A forgotten password, with no mail server', '/login/forgotten'),
    ],
  },
];

/** Files, data for scripts and other programs, one part of a page, and what only redirects. */
const NO_PAGES = [
  /^\/(api|assets|covers|healthz)\b/,
  /\.(csv|css|ics|json|txt|xlsx|xml)$/,
  /^\/backups\/:name$/,
  /^\/books\/suggestions$/,
  /^\/(feed|oai|sru)$/,
  /^\/(import\/:id|gaps|setup\/restore)\/progress$/,
  /^\/login\/oidc(\/callback)?$/,
  /^\/scan\/list$/,
  /^\/(users|lists\/:id)\/export$/,
];

/** The route that answers a path. */
export function routeOf(path: string, routes: string[]) {
  const [bare] = path.split('?');
  const patternOf = (route: string) =>
    route
      .replace('*', '.*')
      .replace(':id', '\\d[^/]*')
      .replace(/:kind|:key/, '[^/]+');
  return routes.find((route) => new RegExp(`^${patternOf(route)}$`).test(bare));
}

export function unswept(routes: string[]) {
  const opened = TOURS.flatMap(({ scenes }) => scenes).filter(
    (one) => !one.form && one.status === 200,
  );
  const swept = opened.map(({ route, path }) => route ?? routeOf(String(path), routes));
  return routes.filter(
    (route) => !swept.includes(route) && !NO_PAGES.some((one) => one.test(route)),
  );
}
