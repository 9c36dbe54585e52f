import type { FastifyInstance, FastifyReply } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { garbledCode } from '../../base/text/scanned-code.js';
import { sendCsv } from '../../web/charts/download.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import {
  barcodeInput,
  findingsInput,
  lastScanInput,
  lostInput,
  startInput,
  shelfScanInput,
} from './schema.js';
import type { StockTakes } from './service.js';
import type { FinishStockTakeView, StockTakePlacesView, StockTakeView } from './views.js';

const ON_PAGE = 100;
const IN_DOWNLOAD = 100_000;
const HEADINGS = [
  'stocktake.finding',
  'copies.fields.barcode',
  'books.fields.title',
  'books.fields.authors',
  'books.fields.callNumber',
  'copies.fields.place',
];

const scanForm = defineForm('stocktake', shelfScanInput);

export function stockTakeRoutes(app: FastifyInstance, needs: { stockTakes: StockTakes }): void {
  const { stockTakes } = needs;

  app.get('/stock-take', allow('librarian'), async ({ actor }, reply) =>
    reply.view<StockTakePlacesView>('lending/stocktake/places', {
      places: await stockTakes.places(actor),
    }),
  );

  app.post('/stock-take', allow('librarian'), async ({ actor, body }, reply) => {
    const { place } = parse(startInput, body ?? {});
    await stockTakes.start(actor, place);
    return reply.seeOther(paths.stockTake(place));
  });

  app.get('/stock-take/:id', allow('librarian'), (_request, reply) => show(reply, scanForm.fill()));

  app.post('/stock-take/:id/scans', allow('librarian'), async (request, reply) => {
    const id = idIn(request);
    const form = await scanForm.submit(request.body, ({ barcodes }) =>
      stockTakes.scan(request.actor, id, barcodes),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    const { barcode: scanned, retyped } = form.result ?? {};
    return reply.seeOther(paths.stockTake(id, { scanned, retyped }));
  });

  for (const action of ['accept', 'dismiss'] as const) {
    app.post(`/stock-take/:id/${action}`, allow('librarian'), async (request, reply) => {
      const { barcode } = parse(barcodeInput, request.body ?? {});
      await stockTakes[action](request.actor, idIn(request), barcode);
      return reply
        .notice(`stocktake.${action}.done`, { barcode })
        .seeOther(paths.stockTake(idIn(request), findingsInput.parse(request.query)));
    });
  }

  app.post('/stock-take/:id/lost', allow('librarian'), async (request, reply) => {
    const { ids } = parse(lostInput, request.body ?? {});
    const count = await stockTakes.markLost(request.actor, idIn(request), ids);
    return reply
      .notice('stocktake.lost.done', { count })
      .seeOther(paths.stockTake(idIn(request), findingsInput.parse(request.query)));
  });

  app.get('/stock-take/:id/finish', allow('librarian'), async (request, reply) => {
    const take = await stockTakes.progress(request.actor, idIn(request), 1);
    return reply.view<FinishStockTakeView>('lending/stocktake/finish', { take });
  });

  app.post('/stock-take/:id/finish', allow('librarian'), async (request, reply) => {
    const { place } = await stockTakes.finish(request.actor, idIn(request));
    return reply.notice('stocktake.finish.done', { place }).seeOther(paths.stockTakes());
  });

  app.get('/stock-take/:id/findings.csv', allow('librarian'), async (request, reply) => {
    const take = await stockTakes.progress(request.actor, idIn(request), IN_DOWNLOAD);
    const findings = [...take.surprises, ...take.missing, ...take.lost];
    const rows = findings.map(({ verdict, barcode, copy }) => [
      request.t(`stocktake.verdicts.${verdict}`),
      barcode,
      ...(copy ? [copy.title, copy.authors.join('; '), copy.callNumber, copy.place] : []),
    ]);
    return sendCsv(reply, HEADINGS, rows);
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, query } = reply.request;
    const asked = findingsInput.parse(query);
    const compare = asked.findings ? 'progress' : 'progressSoFar';
    const take = await stockTakes[compare](actor, idIn(reply.request), ON_PAGE);
    const { scanned, retyped } = lastScanInput.parse(query);
    const last = scanned ? await stockTakes.finding(actor, take.placeId, scanned) : undefined;
    return reply.view<StockTakeView>('lending/stocktake/show', {
      form,
      take,
      asked,
      last,
      retyped,
      garbled: last?.verdict === 'unknown' && !retyped ? garbledCode(scanned) : undefined,
      limit: ON_PAGE,
    });
  }
}
