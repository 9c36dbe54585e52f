import type { FastifyRequest } from 'fastify';
import { hasRole } from '../../../base/access.js';
import { paths } from '../../../base/paths/index.js';
import { typedValues } from '../../../web/forms.js';
import { stateOf } from './links.js';
import type { ListQuery } from './schema.js';

export interface ListLayout {
  isGrid: boolean;
  otherView: string;
}

/** Covers for readers and the table for staff, unless they ask for the other. Paper has the table. */
export function layoutOf(request: FastifyRequest, query: ListQuery): ListLayout {
  const usual = hasRole(request.actor, 'librarian') ? 'table' : 'grid';
  const view = query.view ?? usual;
  const other = view === 'grid' ? 'table' : 'grid';
  return {
    isGrid: view === 'grid' && typedValues(request.query).printable !== 'true',
    otherView: paths.books({ ...stateOf(query), view: other === usual ? undefined : other }),
  };
}
