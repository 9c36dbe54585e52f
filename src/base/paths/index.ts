import { adminPaths } from './admin.js';
import { fixed, withId } from './builders.js';
import { cataloguePaths } from './catalogue.js';
import { discoveryPaths } from './discovery.js';
import { exchangePaths } from './exchange.js';
import { lendingPaths } from './lending.js';
import { lookPaths } from './look.js';
import { peoplePaths } from './people.js';

/** Every path that the site links or redirects to, from the site's own root. */
export const paths = {
  home: fixed('/'),
  asset: (fingerprint: string, name: string): string => `/assets/${fingerprint}/${name}`,
  noScript: fixed('/no-script.css'),
  feed: fixed('/feed'),
  openSearch: fixed('/opensearch.xml'),
  sru: fixed('/sru'),
  oai: fixed('/oai'),
  sitemap: fixed('/sitemap.xml'),
  /** At the root, since a sitemap may name only what is below its own folder. */
  sitemapPart: withId('/sitemap-:id.xml'),
  ...cataloguePaths,
  ...peoplePaths,
  ...lendingPaths,
  ...exchangePaths,
  ...adminPaths,
  ...lookPaths,
  ...discoveryPaths,
};

export type Paths = typeof paths;

/** The same functions for a view's links, with the site's sub-path in front. */
export function pathsUnder(basePath: string): Paths {
  if (!basePath) return paths;
  const builders = Object.entries<(...given: never[]) => string>(paths);
  return Object.fromEntries(
    builders.map(([name, build]) => [name, (...given: never[]) => basePath + build(...given)]),
  ) as Paths;
}
