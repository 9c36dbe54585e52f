import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Invalid, type Message } from '../../../base/errors.js';
import { noFields } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { defineForm, typedValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { streamedUpload } from '../../../web/streamed-upload.js';
import { FORM_LIMIT } from '../../../web/uploads.js';
import type { RestoreProgress } from '../../backup/load-in-place.js';
import { MAX_BYTES, MAX_GIGABYTES, tooLarge, type Restore, type SentBackup } from './service.js';
import type { Outcome } from './state.js';
import type { RestoreView, RestoringView } from './views.js';

const restoreForm = defineForm('restore', noFields);
/** About how much of the time it takes. */
const CHECKING = 0.2;

/** It is in the address, so that it can be checked before the upload is read. */
const codeIn = (request: FastifyRequest): string => typedValues(request.query).code ?? '';

interface Needs {
  restore: Restore;
  isNeeded(): Promise<boolean>;
}

export function restoreRoutes(app: FastifyInstance, setup: Needs): void {
  const { restore } = setup;

  app.get('/setup/restore', allow('anyone'), async (request, reply) => {
    const code = codeIn(request);
    const found = await restore.state(code);
    if (found?.state === 'running') {
      const data = { code, ...displayOf(found, request) };
      return reply.view<RestoringView>('admin/setup/restoring', data);
    }
    if (found?.state === 'done') return leadOn(reply, found);
    if (!code || !(await setup.isNeeded())) return reply.seeOther(paths.setup());

    await restore.requirePossible(code);
    return showForm(reply, found?.reason);
  });

  // A repeat is known by the restore's own state, and cannot wait for the database.
  app.post('/setup/restore', allow('anyone', { isRepeatable: true }), async (request, reply) => {
    const code = codeIn(request);
    const form = await restoreForm.submit({}, () => restore.start(code, () => receive(request)));
    if (!form.ok) return showForm(reply.code(form.status), form.refusal);
    if (!form.result) reply.notice('restore.begunAlready');
    return reply.seeOther(paths.restoreAtSetup({ code }));
  });

  app.get('/setup/restore/progress', allow('anyone'), async (request) => {
    const found = await restore.state(codeIn(request));
    if (found?.state !== 'running') return { isOver: true };
    return { isOver: false, ...displayOf(found, request) };
  });

  async function leadOn(
    reply: FastifyReply,
    { madeAt, counts, setAsideIn }: Outcome & { state: 'done' },
  ): Promise<FastifyReply> {
    const { t, format } = reply.request;
    const restored = t('backup.restored', { ...counts, when: format.dateTime(madeAt) });
    const done = setAsideIn
      ? `${restored} ${t('backup.setAside', { folder: setAsideIn })}`
      : restored;
    if (!(await setup.isNeeded())) {
      const next = { done: t('restore.done', { done }) };
      return reply.notice('restore.network', next).seeOther(paths.login());
    }
    await restore.reopenIfEmpty();
    const code = codeIn(reply.request);
    return reply.notice('restore.noAdmin', { done }).seeOther(paths.setup({ code }));
  }
}

async function receive(request: FastifyRequest): Promise<SentBackup> {
  if (Number(request.headers['content-length']) > MAX_BYTES + FORM_LIMIT) throw tooLarge();
  const upload = await streamedUpload(request, MAX_BYTES);
  if (!upload) throw new Invalid('restore.noFile');
  return upload;
}

function displayOf(
  { stage, fraction }: RestoreProgress,
  { t }: FastifyRequest,
): Omit<RestoringView, 'code'> {
  const progress =
    stage === 'checking' ? fraction * CHECKING : CHECKING + fraction * (1 - CHECKING);
  return { progress, text: t(`restore.stages.${stage}`, { percent: Math.floor(progress * 100) }) };
}

function showForm(reply: FastifyReply, reason: Message | undefined): FastifyReply {
  return reply.view<RestoreView>('admin/setup/restore', {
    form: { ...restoreForm.fill(), errors: reason ? { file: reason } : {} },
    code: codeIn(reply.request),
    gigabytes: MAX_GIGABYTES,
  });
}
