import type { FastifyRequest } from 'fastify';
import { hasRole } from '../base/access.js';
import { paths } from '../base/paths/index.js';

export interface WayBack {
  path: string;
  /** The key of the link's text. */
  label: string;
}

const changes = { path: paths.changes(), label: 'menu.changes' };
const WAYS_BACK: Record<string, WayBack> = {
  books: { path: paths.deletedBooks(), label: 'menu.deleted' },
  users: { path: paths.deletedUsers(), label: 'users.back.title' },
  copies: changes,
  places: changes,
};

/** Where staff can bring back the record in this address, as when Back leads to a deleted one. */
export function wayBack({ actor, routeOptions }: FastifyRequest): WayBack | undefined {
  const kind = /^\/(\w+)\/:id/.exec(routeOptions.url ?? '')?.[1];
  return kind && hasRole(actor, 'librarian') ? WAYS_BACK[kind] : undefined;
}
