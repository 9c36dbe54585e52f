import { timingSafeEqual } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Settings } from '../../base/settings.js';
import { hashToken } from '../../base/text/token.js';
import type { Database } from '../../platform/db/database.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { allow } from '../../web/guard.js';
import type { Metrics } from './metrics.js';
import { createDatabaseCheck } from './service.js';
import { controlTraffic, type Traffic } from './traffic.js';

declare module 'fastify' {
  interface FastifyInstance {
    traffic: Traffic;
  }
}

interface Needs {
  db: Database;
  settings: Pick<Settings, 'METRICS_TOKEN'>;
}

export function healthRoutes(app: FastifyInstance, { db, settings }: Needs): void {
  const traffic = controlTraffic(app.server, app.site, loadMessages()('health.busy'));
  const databaseAnswers = createDatabaseCheck(db);
  app.decorate('traffic', traffic);

  app.get('/healthz/live', allow('asset'), async (_request, reply) =>
    reply.header('cache-control', 'no-store').send({ live: true }),
  );

  app.get('/healthz', allow('asset'), async (_request, reply) => {
    const database = await databaseAnswers();
    const draining = traffic.isDraining();
    const ready = database && !draining;
    reply.code(ready ? 200 : 503).header('cache-control', 'no-store');
    return { live: true, ready, database, draining };
  });

  if (settings.METRICS_TOKEN) metricsRoute(app, settings.METRICS_TOKEN, databaseAnswers);
}

function metricsRoute(
  app: FastifyInstance,
  token: string,
  databaseAnswers: () => Promise<boolean>,
): void {
  let metrics: Metrics;
  app.addHook('onReady', async () => {
    metrics = (await import('./metrics.js')).createMetrics(app.traffic, databaseAnswers);
  });

  app.addHook('onResponse', (request, reply, done) => {
    // The route's pattern: a URL may hold a secret, and there is no end of them.
    const route = request.routeOptions.url ?? 'none';
    metrics.record(request.method, route, reply.statusCode, reply.elapsedTime);
    done();
  });

  app.get('/metrics', allow('asset'), async (request, reply) => {
    reply.header('cache-control', 'no-store');
    if (!bears(request, token)) {
      reply.code(401).header('www-authenticate', 'Bearer');
      return 'Send METRICS_TOKEN in the header "Authorization: Bearer …".\n';
    }
    return reply.type(metrics.contentType).send(await metrics.text());
  });
}

function bears({ headers }: FastifyRequest, token: string): boolean {
  const given = /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  return timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(token)));
}
