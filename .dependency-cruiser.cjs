// An area imports only from the rows below its own. docs/architecture.md says what each is for.
const ROWS = [
  ['cli'],
  ['app'],
  ['api'],
  ['admin', 'discovery'],
  ['exchange'],
  ['lending'],
  ['catalogue', 'people'],
  ['web'],
  ['platform', 'formats'],
  ['base'],
  ['decorators'],
];

const rule = (name, from, to) => ({ name, severity: 'error', from, to });
const outside = (areas) => `^src/(?!(${areas.join('|')})/)`;

const order = ROWS.flatMap((row, index) =>
  row.map((area) => {
    const allowed = [area, ...ROWS.slice(index + 1).flat()];
    return rule(
      `${area}-imports-only-from-below`,
      { path: `^src/${area}/` },
      { path: outside(allowed) },
    );
  }),
);

const STORE = '[/-]store\\.ts$';
const SERVICE_OR_STORE = '[/-](services?|store)\\.ts$';

module.exports = {
  forbidden: [
    ...order,
    rule('every-file-is-in-an-area', { path: outside(ROWS.flat()) }, {}),
    rule('no-cycles', {}, { circular: true }),
    rule('imports-resolve', {}, { couldNotResolve: true }),
    rule('no-dev-dependencies', {}, { dependencyTypes: ['npm-dev'], pathNot: '@types/' }),
    rule(
      'only-stores-see-kysely',
      { pathNot: ['^src/platform/db/', STORE] },
      { path: 'node_modules/kysely/' },
    ),
    rule(
      'a-store-is-private-to-its-area',
      { path: '^src/([^/]+)/' },
      { path: STORE, pathNot: '^src/$1/' },
    ),
    rule(
      'a-store-is-private-to-its-feature',
      // Loans, holds and the desk change in one transaction, and so do the parts of an import.
      { path: '^src/([^/]+/[^/]+)/', pathNot: '^src/(lending|exchange)/' },
      { path: STORE, pathNot: '^src/$1/' },
    ),
    rule(
      'views-are-rendered-in-one-place',
      { pathNot: '^src/(web/views\\.ts|decorators/)' },
      { path: 'node_modules/eta/' },
    ),
    rule('routes-call-services', { path: 'routes\\.ts$' }, { path: STORE }),
    rule('services-know-no-http', { path: SERVICE_OR_STORE }, { path: 'node_modules/@?fastify/' }),
    rule(
      'services-never-reach-web',
      { path: SERVICE_OR_STORE },
      { path: '^src/web/', reachable: true },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
