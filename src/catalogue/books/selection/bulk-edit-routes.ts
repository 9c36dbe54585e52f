// Three pages in turn: which field, what value, and what that would replace.
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Invalid } from '../../../base/errors.js';
import { parse } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { withQuery } from '../../../base/site.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Definitions } from '../../own-fields/definitions.js';
import { previewOf, shortened, type BulkEdit, type Setting } from './bulk-edit.js';
import { bulkEditInput } from './schema.js';
import { settableFields } from './settable.js';
import type { BulkEditView } from './views.js';

/** Proxies refuse long addresses. */
const LONGEST_QUERY = 2000;

export const bulkEditForm = defineForm('bulkEdit', bulkEditInput);

export interface BulkEditNeeds {
  bulkEdit: BulkEdit;
  ownFields: Definitions;
}

export function bulkEditRoutes(app: FastifyInstance, needs: BulkEditNeeds): void {
  const asking = allow('librarian', { isRepeatable: true });

  async function settingOf(
    request: FastifyRequest,
    name?: string,
    value?: string,
  ): Promise<Setting> {
    const field = settableFields(await needs.ownFields.all(), request).find(
      (one) => one.name === name,
    );
    if (!field) throw new Invalid('bulkEdit.noField');
    if (value === undefined) throw new Invalid('input.required', { label: field.label }, 'value');
    return field.read(value);
  }

  // With script, Back asks for these pages by GET.
  for (const path of ['/books/selection/field', '/books/selection/field/preview']) {
    app.get(path, allow('librarian'), async (request, reply) => {
      const { ids = '', back = '', field = '' } = typedValues(request.query);
      const form = bulkEditForm.fill({ ids, back, field });
      if (ids) return showBulkEdit(reply, needs, form);
      return reply.notice('selection.none').seeOther(listOf(reply, form));
    });
  }

  app.post('/books/selection/field/preview', asking, async (request, reply) => {
    const typed = typedValues(request.body);
    if (!typed.review) return showBulkEdit(reply, needs, bulkEditForm.fill(typed));
    const form = await bulkEditForm.submit(request.body, ({ field, value }) =>
      settingOf(request, field, value),
    );
    if (!form.ok) return showBulkEdit(reply.code(form.status), needs, form);
    return showBulkEdit(reply, needs, form, { setting: form.result });
  });

  app.post('/books/selection/field', allow('librarian'), async (request, reply) => {
    let setting: Setting | undefined;
    const form = await bulkEditForm.submit(request.body, async ({ ids, field, value, plan }) => {
      setting = await settingOf(request, field, value);
      const { result, changeId } = await needs.bulkEdit.apply(request.actor, ids, setting, plan);
      const { filled, replaced, unchanged } = result;
      const values = { name: setting.label, count: filled + replaced, replaced, unchanged };
      return {
        key: setting.text ? 'bulkEdit.done.set' : 'bulkEdit.done.emptied',
        values,
        changeId,
      };
    });
    if (!form.ok) return showBulkEdit(reply.code(form.status), needs, form, { setting });
    const { key, values, changeId } = form.result;
    return reply.notice(key, values, changeId).seeOther(listOf(reply, form));
  });
}

const listOf = ({ server }: FastifyReply, { values }: Form): string =>
  server.site.localPath(values.back) ?? paths.books();

export async function showBulkEdit(
  reply: FastifyReply,
  { bulkEdit, ownFields }: BulkEditNeeds,
  form: Form,
  { setting, leftOut = 0 }: { setting?: Setting; leftOut?: number } = {},
): Promise<FastifyReply> {
  const { actor, body } = reply.request;
  const { ids } = parse(bulkEditInput, { ...(body as object), ...form.values });
  const books = await bulkEdit.booksOf(actor, ids);
  const fields = settableFields(await ownFields.all(), reply.request);
  const state = { ids: ids.join(), back: form.values.back, field: form.values.field };
  return reply.view<BulkEditView>('catalogue/books/bulk-edit', {
    form: { ...form, values: { ...form.values, ids: ids.join() } },
    books,
    state: withQuery('', state).length <= LONGEST_QUERY ? state : {},
    leftOut,
    fields,
    chosen: fields.find(({ name }) => name === form.values.field),
    preview: setting && { ...previewOf(books, setting), value: shortened(setting.text) },
    back: listOf(reply, form),
  });
}
