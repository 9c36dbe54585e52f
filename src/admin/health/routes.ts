import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { OPERATOR } from '../../base/access.js';
import type { Settings } from '../../base/settings.js';
import { hashToken } from '../../base/text/token.js';
import type { Database } from '../../platform/db/database.js';
import { allow } from '../../web/guard.js';
import type { Status } from '../status/service.js';
import type { Metrics } from './metrics.js';
import { createDatabaseCheck } from './service.js';

interface Needs {
  db: Database;
  settings: Pick<Settings, 'METRICS_TOKEN'>;
  status: Status;
}

export function healthRoutes(app: FastifyInstance, { db, settings, status }: Needs): void {
  const databaseAnswers = createDatabaseCheck(db);

  app.get('/healthz/live', allow('asset'), async (_request, reply) =>
    reply.header('cache-control', 'no-store').send({ live: true }),
  );

  app.get('/healthz', allow('asset'), async (_request, reply) => {
    const database = await databaseAnswers();
    const draining = app.traffic.isDraining();
    const ready = database && !draining;
    reply.code(ready ? 200 : 503).header('cache-control', 'no-store');
    return { live: true, ready, database, draining };
  });

  if (settings.METRICS_TOKEN) metricsRoute(app, settings.METRICS_TOKEN, databaseAnswers, status);
}

function metricsRoute(
  app: FastifyInstance,
  token: string,
  databaseAnswers: () => Promise<boolean>,
  status: Status,
): void {
  let metrics: Metrics;
  app.addHook('onReady', async () => {
    metrics = (await import('./metrics.js')).createMetrics(app.traffic, databaseAnswers);
  });

  app.addHook('onResponse', (request, reply, done) => {
    const { method, startedAt } = request;
    // The route's pattern: a URL may hold a secret, and a label must have few values.
    const route = request.routeOptions.url ?? 'none';
    if (startedAt !== null) {
      metrics.record(method, route, reply.statusCode, performance.now() - startedAt);
    }
    done();
  });

  app.get('/metrics', allow('asset'), async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!hasBearerToken(request, token)) {
      reply.code(401).header('www-authenticate', 'Bearer');
      return 'Send METRICS_TOKEN in the header "Authorization: Bearer …".\n';
    }
    const { statusMetrics } = await import('../status/metrics.js');
    // A scrape must not wait for a database that is away.
    const [ofWorkers, isUp] = await Promise.all([metrics.text(), databaseAnswers()]);
    const ofLibrary = isUp ? await statusMetrics(await status.report(OPERATOR)) : '';
    return reply.type(metrics.contentType).send(ofWorkers + ofLibrary);
  });
}

function hasBearerToken({ headers }: FastifyRequest, token: string): boolean {
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  return timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(token)));
}
