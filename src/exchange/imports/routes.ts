import type { FastifyInstance, FastifyReply } from 'fastify';
import { Invalid } from '../../base/errors.js';
import { PAGE_SIZE, pageNumber } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import { CSV_TYPE } from '../../formats/csv/write.js';
import { FILE_LIMITS } from '../../formats/sheet.js';
import { type Form, typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { numberedPager } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import { streamedUpload } from '../../web/streamed-upload.js';
import { previewDisplay, progressText, resultDisplay } from './display.js';
import { choicesForm, optionsOf, uploadForm, valuesOf } from './form.js';
import { type Import, isUnderWay } from './import.js';
import type { Imports } from './service.js';
import type { Uploads } from './uploads.js';
import type { PreviewView, ProgressView, ResultView, UndoView, UploadView } from './views.js';
import { waitingLoanRoutes } from './waiting-routes.js';
import { WAITING_DAYS, type WaitingLoans } from './waiting.js';

interface Needs {
  imports: Imports;
  uploads: Uploads;
  waitingLoans: WaitingLoans;
}

export function importRoutes(app: FastifyInstance, needs: Needs): void {
  const { imports, uploads, waitingLoans } = needs;
  waitingLoanRoutes(app, waitingLoans);
  const librarian = allow('librarian');

  app.get('/import', librarian, (_request, reply) => showUpload(reply, uploadForm.fill()));

  app.post('/import', librarian, async (request, reply) => {
    const form = await uploadForm.submit({}, async () => {
      const upload = await streamedUpload(request, FILE_LIMITS.streamed);
      if (!upload) throw new Invalid('exchange.upload.noFile');
      const { id } = await uploads.receive(request.actor, upload.fileName, upload.content);
      return { id, sent: upload.digest() };
    });
    if (!form.ok) return showUpload(reply.code(form.status), form);

    // Only now is it known whether this is the same file again.
    const { id, sent } = form.result;
    const first = await request.firstAnswer(sent);
    if (!first) return reply.seeOther(paths.import(id));
    await uploads.discard(request.actor, id);
    return reply.replay(first);
  });

  app.get('/import/:id', librarian, async (request, reply) => {
    const found = await imports.get(request.actor, idIn(request));
    if (found.state === 'draft') return showPreview(reply, found);
    if (!isUnderWay(found)) return showResult(reply, found);
    return reply.view<ProgressView>('exchange/imports/progress', {
      found,
      progressText: progressText(found, request.t),
    });
  });

  app.post('/import/:id', librarian, async (request, reply) => {
    const { actor } = request;
    const found = await imports.get(actor, idIn(request));
    const { id, options: before } = found;
    if (found.state !== 'draft') return reply.seeOther(paths.import(id));

    const form = await choicesForm.submit(request.body, async (typed) => {
      const shown = await uploads.preview(actor, id);
      const options = optionsOf(typed, shown, before);
      await uploads.choose(actor, id, options);
      // Nobody has seen the columns of a file that is read in a new way.
      const isSeen = options === before || options.mapping !== undefined || !shown.sheet;
      if (!typed.preview && isSeen) await uploads.start(actor, id);
    });
    if (form.ok || form.refusal?.key === 'exchange.started')
      return reply.seeOther(paths.import(id));
    return showPreview(reply.code(form.status), found, form);
  });

  app.get('/import/:id/progress', librarian, async (request) => {
    const found = await imports.get(request.actor, idIn(request));
    const text = progressText(found, request.t);
    return { isOver: !isUnderWay(found), progress: found.summary.progress, text };
  });

  app.get('/import/:id/refused.csv', librarian, async (request, reply) => {
    const rows = await imports.refusedRows(request.actor, idIn(request), request.t);
    const disposition = `attachment; filename="refused-rows-${idIn(request)}.csv"`;
    return reply.type(CSV_TYPE).header('content-disposition', disposition).send(rows);
  });

  app.post('/import/:id/delete', librarian, async (request, reply) => {
    await uploads.discard(request.actor, idIn(request));
    return reply.notice('exchange.discarded').seeOther(paths.imports());
  });

  app.get('/import/:id/undo', librarian, async (request, reply) => {
    const found = await imports.get(request.actor, idIn(request));
    if (found.state !== 'done' && found.state !== 'failed')
      return reply.seeOther(paths.import(found.id));
    return reply.view<UndoView>('exchange/imports/undo', { found });
  });

  app.post('/import/:id/undo', librarian, async (request, reply) => {
    await uploads.undo(request.actor, idIn(request));
    return reply.seeOther(paths.import(idIn(request)));
  });

  async function showUpload(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    // All that is wrong here is wrong with the file.
    const reason = form.errors[''];
    const errors = reason ? { file: reason } : form.errors;
    const latest = await imports.latest(reply.request.actor);
    return reply.view<UploadView>('exchange/imports/upload', { form: { ...form, errors }, latest });
  }

  async function showPreview(
    reply: FastifyReply,
    found: Import,
    failed?: Form,
  ): Promise<FastifyReply> {
    const { actor, t } = reply.request;
    const preview = await uploads.preview(actor, found.id);
    return reply.view<PreviewView>('exchange/imports/preview', {
      found,
      preview,
      form: failed ?? choicesForm.fill(valuesOf(preview)),
      ...previewDisplay(preview, t),
    });
  }

  async function showResult(reply: FastifyReply, found: Import): Promise<FastifyReply> {
    const { id, summary } = found;
    const page = pageNumber.parse(typedValues(reply.request.query).page) ?? 1;
    const problemCount = summary.failed + summary.warnings;
    return reply.view<ResultView>('exchange/imports/result', {
      found,
      ...resultDisplay(summary),
      waiting: { ...(await waitingLoans.of(reply.request.actor, id)), days: WAITING_DAYS },
      problemCount,
      problems: await imports.problems(reply.request.actor, id, (page - 1) * PAGE_SIZE, PAGE_SIZE),
      pager: numberedPager(paths.import(id), {}, page, problemCount),
    });
  }
}
