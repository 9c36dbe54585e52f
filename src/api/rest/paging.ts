import type { FastifyInstance, FastifyRequest } from 'fastify';
import { PAGE_SIZE } from '../../base/paging.js';
import type { Query } from '../../base/site.js';
import { typedValues } from '../../web/forms.js';
import type { List } from './shapes.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** `query` before the route's schema converted and dropped values. */
    queryAsSent: unknown;
  }
}

export function keepQueryAsSent(api: FastifyInstance): void {
  api.decorateRequest('queryAsSent');
  api.addHook('preValidation', async (request) => {
    request.queryAsSent = request.query;
  });
}

/** This request's address, with other values in its query. */
export function sameAddress(request: FastifyRequest, changes: Query): string {
  const [path = ''] = request.url.split('?', 1);
  return request.server.site.url(path, { ...typedValues(request.queryAsSent), ...changes });
}

/** A page of a list that is read by offset. */
export async function numberedList<Item>(
  request: FastifyRequest,
  page: number | undefined = 1,
  read: (window: { offset: number; limit: number }) => Promise<{ items: Item[]; total: number }>,
): Promise<List<Item>> {
  const { items, total } = await read({ offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE });
  const next = page * PAGE_SIZE < total ? sameAddress(request, { page: page + 1 }) : null;
  return { items, total, totalIsExact: true, next };
}

/** A list that has only one page. */
export function wholeList<Item>(items: Item[]): List<Item> {
  return { items, total: items.length, totalIsExact: true, next: null };
}
