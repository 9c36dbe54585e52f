import type { FastifyInstance } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { fieldNamed, isBuiltInName } from '../own-fields/field.js';
import type { OwnFields } from '../own-fields/service.js';
import type { Promotion } from './promotion.js';
import { promotionInput, visibilityInput } from './schema.js';
import type { ExtraFields } from './service.js';
import type { ExtraFieldsView } from './views.js';

interface Needs {
  extraFields: ExtraFields;
  ownFields: OwnFields;
  promotion: Promotion;
}

export function extraFieldRoutes(app: FastifyInstance, needs: Needs): void {
  const { extraFields, ownFields, promotion } = needs;
  const librarian = allow('librarian');

  app.get('/fields', librarian, async ({ actor }, reply) => {
    const own = await ownFields.all();
    return reply.view<ExtraFieldsView>('catalogue/extra-fields/list', {
      ownFields: own,
      fields: (await extraFields.all(actor)).map((extra) => ({
        ...extra,
        into: fieldNamed(own, extra.name),
        canPromote: !isBuiltInName(extra.name),
      })),
      isBusy: (await promotion.isPromoting()) || (await ownFields.isConverting()),
    });
  });

  app.post('/fields/promotion', librarian, async ({ actor, body }, reply) => {
    const { name } = parse(promotionInput, body ?? {});
    const { field, isNew, moved, left, isDone } = await promotion.promote(actor, name);
    const values = {
      name: field.name,
      type: isNew ? field.type : 'known',
      choices: field.choices.length,
      isPublic: String(field.isPublic),
      isDone: String(isDone),
      moved,
      left,
    };
    return reply.notice('extraFields.promoted', values).seeOther(paths.fields());
  });

  app.post('/fields/visibility', librarian, async ({ actor, body }, reply) => {
    const { name, isPublic } = parse(visibilityInput, body ?? {});
    await extraFields.setPublic(actor, { name, isPublic });
    return reply
      .notice(isPublic ? 'extraFields.published' : 'extraFields.hidden', { name })
      .seeOther(paths.fields());
  });
}
