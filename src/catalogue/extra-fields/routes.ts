import type { FastifyInstance } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { visibilityInput } from './schema.js';
import type { ExtraFields } from './service.js';
import type { ExtraFieldsView } from './views.js';

export function extraFieldRoutes(app: FastifyInstance, extraFields: ExtraFields): void {
  const librarian = allow('librarian');

  app.get('/fields', librarian, async ({ actor }, reply) =>
    reply.view<ExtraFieldsView>('catalogue/extra-fields/list', {
      fields: await extraFields.all(actor),
    }),
  );

  app.post('/fields/visibility', librarian, async ({ actor, body }, reply) => {
    const { name, isPublic } = parse(visibilityInput, body ?? {});
    await extraFields.setPublic(actor, { name, isPublic });
    return reply
      .notice(isPublic ? 'extraFields.published' : 'extraFields.hidden', { name })
      .seeOther(paths.fields());
  });
}
