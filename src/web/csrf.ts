import type { FastifyRequest } from 'fastify';
import type { Site } from '../base/site.js';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

export const isRead = (request: FastifyRequest): boolean => SAFE_METHODS.has(request.method);

/**
 * Whether a page of another site made the browser send this write. Browsers say where a request
 * comes from, so pages need no token.
 */
export function isForged(request: FastifyRequest, site: Site): boolean {
  if (isRead(request)) return false;

  const { 'sec-fetch-site': relation, origin } = request.headers;
  if (relation !== undefined) return relation !== 'same-origin' && relation !== 'none';

  // Over plain HTTP browsers send only Origin. A caller that sends neither is no browser.
  if (origin === undefined || origin === site.baseUrl?.origin) return false;
  return !URL.canParse(origin) || new URL(origin).host !== request.host.toLowerCase();
}
