import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { inWords } from './finding.js';
import type { Status } from './service.js';
import type { StatusView } from './views.js';

export function statusRoutes(app: FastifyInstance, { status }: { status: Status }): void {
  const admin = allow('admin');

  app.addHook('onError', (_request, _reply, error) => status.noteFault(error).catch(() => {}));

  app.get('/status', admin, async (request, reply) => {
    const report = await status.report(request.actor);
    const findings = report.map((finding) => ({
      topic: finding.topic,
      isFine: finding.isFine,
      text: inWords(finding, request),
      asksAboutClock: finding.asksAboutClock ?? false,
    }));
    return reply.view<StatusView>('admin/status/show', {
      troubles: findings.filter(({ isFine }) => !isFine).length,
      findings: findings.sort((a, b) => Number(a.isFine) - Number(b.isFine)),
    });
  });

  app.post('/status/clock', admin, async (request, reply) => {
    await status.confirmClock(request.actor);
    return reply.notice('status.clock.confirmed').seeOther(paths.status());
  });
}
