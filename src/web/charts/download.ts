import type { FastifyReply } from 'fastify';
import type { Series } from '../../base/series.js';
import { CSV_TYPE, writeCsv } from '../../formats/csv/write.js';
import type { Rows } from '../../formats/sheet.js';

/** `headings` are message keys. The file is named after the path that was asked for. */
export function sendCsv(reply: FastifyReply, headings: string[], rows: Rows): FastifyReply {
  const { t, routeOptions } = reply.request;
  const name = routeOptions.url?.split('/').at(-1);
  const header = headings.map((key) => t(key));
  return reply
    .type(CSV_TYPE)
    .header('content-disposition', `attachment; filename="${name}"`)
    .send(writeCsv(header, rows));
}

/** A chart's numbers. `scope` is that of its messages. */
export function sendSeries(reply: FastifyReply, scope: string, series: Series): FastifyReply {
  const headings = [`charts.${series.unit}`, `${scope}.count`];
  if (series.unit !== 'hour') {
    const rows = series.points.map(({ name, count }) => [name, count]);
    return sendCsv(reply, headings, rows);
  }
  const rows = series.points.map(({ name, count, offset }) => [name, count, offset]);
  return sendCsv(reply, [...headings, 'charts.offset'], rows);
}
