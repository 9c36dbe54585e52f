import { unknownDecorator } from '../errors.js';
import type { Page } from '../page/page.js';
import { nameOfFile } from '../templates/names.js';
import type { Mapper } from '../types.js';
import { NONE } from '../rules/rules.js';

const PARTIAL_HEADERS = 'HX-Request, HX-Boosted, HX-History-Restore-Request, Turbo-Frame';

function namedBy(page: Page): string | undefined {
  return (page.property('meta.decorator') ?? page.property('decorator'))?.trim() || undefined;
}

const isFile = (name: string): boolean => name.startsWith('/') || name.endsWith('.eta');

/** Leaves the answer to an htmx or Turbo frame request bare. */
export const partialMapper: Mapper = (_page, { headers }, context) => {
  context.vary(PARTIAL_HEADERS);
  const wantsWholePage =
    headers['hx-boosted'] === 'true' || headers['hx-history-restore-request'] === 'true';
  const isPartial = headers['hx-request'] === 'true' ? !wantsWholePage : headers['turbo-frame'];
  return isPartial ? NONE : undefined;
};

/** `reply.useDecorator()`, or else the route's `config.decorator`. */
export const routeMapper: Mapper = (_page, _request, context) => context.routeChoice;

/** `<meta name="decorator">` or `<html decorator>`: a name, names with commas between, or none. */
export const pageMapper: Mapper = (page, request, context) => {
  const named = namedBy(page);
  if (named === undefined || isFile(named)) return undefined;
  if (named.toLowerCase() === NONE) return NONE;

  const names = named.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !context.has(name));
  if (unknown === undefined) return names;
  // The page may be anyone's, and its mistake should not take it off the site.
  request.log.error(unknownDecorator(unknown, `the page at ${context.path}`));
  return undefined;
};

/** Leaves a page of frames bare, unless there is a decorator called `frameset`. */
export const framesetMapper: Mapper = (page, _request, context) => {
  if (page.property('frameset') === undefined) return undefined;
  return context.has('frameset') ? 'frameset' : NONE;
};

/** `?printable=true` picks the decorator called `printable`. */
export const printableMapper: Mapper = (_page, request, context) => {
  const isAsked = queryValue(request.url, 'printable') === 'true';
  return isAsked && context.has('printable') ? 'printable' : undefined;
};

/** A file in the decorator folders: `<meta name="decorator" content="/shop/sale.eta">`. */
export const fileMapper: Mapper = (page, request, context) => {
  const file = namedBy(page);
  if (file === undefined || !isFile(file)) return undefined;
  const name = nameOfFile(file);
  if (context.has(name)) return name;
  request.log.error(unknownDecorator(file, `the page at ${context.path}`));
  return undefined;
};

/** The `mappings`. */
export const patternMapper: Mapper = (_page, _request, context) => context.patternChoice;

export function queryValue(url: string, name: string): string | undefined {
  const queryStart = url.indexOf('?');
  if (queryStart === -1) return undefined;
  return new URLSearchParams(url.slice(queryStart)).get(name) ?? undefined;
}
