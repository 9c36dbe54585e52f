import { paths } from '../../base/paths/index.js';
import type { Site } from '../../base/site.js';
import { API_ROOT } from '../../web/guard.js';

/** With a query, each of these has endless variants: filters, searches, sorts and pages. */
const LISTS = [paths.books(), paths.authors(), paths.series(), paths.tags()];

const KEPT_OUT = [
  ...LISTS.flatMap((path) => [`${path}?`, `${path}/*?`]),
  `${paths.lists()}/*?`,
  paths.filterValues(''),
  paths.relatedBooks('*'),
  paths.suggestions(),
  paths.login(),
  paths.language(),
  `${API_ROOT}/`,
  // A harvester that obeys robots.txt must still get in, so `/oai` is not here.
  `${paths.sru()}?`,
];

/** A closed catalogue has no sitemap, and nothing for a crawler. */
export function robotsText(site: Site, sitemapAddress: string | undefined): string {
  const keptOut = sitemapAddress ? KEPT_OUT : [paths.home()];
  const lines = ['User-agent: *', ...keptOut.map((path) => `Disallow: ${site.url(path)}`)];
  if (sitemapAddress) lines.push('', `Sitemap: ${sitemapAddress}`);
  return `${lines.join('\n')}\n`;
}
