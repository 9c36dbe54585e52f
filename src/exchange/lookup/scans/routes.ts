import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import type { Places } from '../../../catalogue/places/service.js';
import { formDisplayIn } from '../../../web/form-display.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import { scanInput } from './schema.js';
import type { Scans } from './service.js';
import type { ScanListView, ScanView } from './views.js';

const scanForm = defineForm('lookup', scanInput);

interface Needs {
  scans: Scans;
  places: Places;
}

export function scanRoutes(app: FastifyInstance, { scans, places }: Needs): void {
  const librarian = allow('librarian');

  app.get('/scan', librarian, (request, reply) => {
    const { place = '' } = typedValues(request.query);
    return showScans(reply, scanForm.fill({ place }));
  });

  // The part of the page that its script keeps up to date.
  app.get('/scan/list', librarian, async (request, reply) => {
    reply.useDecorator('none');
    return reply.view<ScanListView>('exchange/lookup/_scans', await scans.overview(request.actor));
  });

  app.post('/scan', librarian, async (request, reply) => {
    const { t, actor, headers } = request;
    const form = await scanForm.submit(request.body, ({ isbn, place }) =>
      scans.take(actor, isbn, place),
    );
    const isScript = headers.accept === 'application/json';
    if (!form.ok) {
      reply.code(form.status);
      if (!isScript) return showScans(reply, form);
      return { text: formDisplayIn(t).describeErrors(form)[0]?.error, isProblem: true };
    }

    const { as, code } = form.result;
    const key = `lookup.scan.taken.${as}`;
    if (isScript) return { text: t(key, { code }), isProblem: as === 'notIsbn' };
    return reply.notice(key, { code }).seeOther(backToScanning(request));
  });

  app.post('/scan/retries', librarian, async (request, reply) => {
    const count = await scans.tryAgain(request.actor);
    return reply.notice('lookup.scan.retried', { count }).seeOther(backToScanning(request));
  });

  app.post('/scan/:id/copies', librarian, async (request, reply) => {
    const { barcode } = await scans.addCopy(request.actor, idIn(request));
    return reply.notice('copies.added', { barcode }).seeOther(backToScanning(request));
  });

  app.post('/scan/:id/delete', librarian, async (request, reply) => {
    await scans.remove(request.actor, idIn(request));
    return reply.notice('lookup.scan.removed').seeOther(backToScanning(request));
  });

  async function showScans(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const lists = await scans.overview(reply.request.actor);
    return reply.view<ScanView>('exchange/lookup/scan', {
      ...lists,
      form,
      places: await places.all(),
    });
  }
}

/** The page's buttons all belong to one form, so each brings the place along. */
function backToScanning(request: FastifyRequest): string {
  return paths.scans({ place: typedValues(request.body).place });
}
