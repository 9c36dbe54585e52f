import type { FastifyInstance, FastifyReply } from 'fastify';
import { isBuiltIn, type OwnKind } from '../../base/kinds.js';
import { paths } from '../../base/paths/index.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { paramIn } from '../../web/params.js';
import { defineEdit } from '../../web/stale-edit.js';
import { kindInput, kindRemoval } from './schema.js';
import type { Kinds } from './service.js';
import type { DeleteKindView, EditKindView, KindListView } from './views.js';

const kindForm = defineForm('kinds', kindInput);
const kindEdit = defineEdit(kindForm, { valuesOf: ({ name }: OwnKind) => ({ name }) });
const deleteForm = defineForm('kinds', kindRemoval);

export function kindRoutes(app: FastifyInstance, kinds: Kinds): void {
  const admin = allow('admin');

  app.get('/kinds', admin, (_request, reply) => showList(reply, kindForm.fill()));

  app.post('/kinds', admin, async (request, reply) => {
    const form = await kindForm.submit(request.body, ({ name }) => kinds.add(request.actor, name));
    if (!form.ok) return showList(reply.code(form.status), form);
    return reply.notice('kinds.added', { name: form.result.name }).seeOther(paths.kinds());
  });

  app.get('/kinds/:key/edit', admin, async (request, reply) => {
    const kind = await kinds.get(paramIn(request, 'key'));
    const form = kindEdit.open(request, kind);
    return reply.view<EditKindView>('catalogue/kinds/edit', { kind, form });
  });

  app.post('/kinds/:key', admin, async (request, reply) => {
    const key = paramIn(request, 'key');
    const form = await kindEdit.submit(request, {
      read: () => kinds.get(key),
      save: ({ name }, check) => kinds.rename(request.actor, key, name, check),
    });
    if (form.ok) {
      return reply.notice('kinds.saved', { name: form.result.name }).seeOther(paths.kinds());
    }
    reply.code(form.status);
    if (form.isGone) return showList(reply, { ...form, errors: { '': { key: 'kinds.gone' } } });
    return reply.view<EditKindView>('catalogue/kinds/edit', { kind: form.saved, form });
  });

  app.get('/kinds/:key/delete', admin, (_request, reply) => showDelete(reply, deleteForm.fill()));

  app.post('/kinds/:key/delete', admin, async (request, reply) => {
    const form = await deleteForm.submit(request.body, ({ to }) =>
      kinds.remove(request.actor, paramIn(request, 'key'), to),
    );
    if (!form.ok) return showDelete(reply.code(form.status), form);
    const { result, changeId } = form.result;
    return reply.notice('kinds.removed', result, changeId).seeOther(paths.kinds());
  });

  async function showList(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const all = (await kinds.counts()).map((kind) => ({ ...kind, isOwn: !isBuiltIn(kind.key) }));
    return reply.view<KindListView>('catalogue/kinds/list', { kinds: all, form });
  }

  async function showDelete(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const kind = await kinds.get(paramIn(reply.request, 'key'));
    const count = (await kinds.counts()).find(({ key }) => key === kind.key)?.count ?? 0;
    return reply.view<DeleteKindView>('catalogue/kinds/delete', { kind, count, form });
  }
}
