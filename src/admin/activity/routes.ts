import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { Settings } from '../../base/settings.js';
import type { Activity } from '../../platform/activity/service.js';
import { barChart } from '../../web/charts/bar-chart.js';
import { sendSeries } from '../../web/charts/download.js';
import { allow } from '../../web/guard.js';
import type { ActivityView } from './views.js';

const HOURS = { scope: 'activity.hours', csvPath: paths.activityCsv() };
const SIGN_INS = { scope: 'activity.signIns', csvPath: paths.signInsCsv() };

interface Needs {
  activity: Activity;
  settings: Pick<Settings, 'TIME_ZONE'>;
}

export function activityRoutes(app: FastifyInstance, { activity, settings }: Needs): void {
  app.get('/activity', allow('librarian'), async ({ actor, t }, reply) =>
    reply.view<ActivityView>('admin/activity/show', {
      zone: settings.TIME_ZONE,
      hours: barChart(t, await activity.perHour(actor), HOURS),
      signIns: barChart(t, await activity.signInsPerDay(actor), SIGN_INS),
    }),
  );

  app.get(HOURS.csvPath, allow('librarian'), async ({ actor }, reply) =>
    sendSeries(reply, HOURS.scope, await activity.perHour(actor)),
  );

  app.get(SIGN_INS.csvPath, allow('librarian'), async ({ actor }, reply) =>
    sendSeries(reply, SIGN_INS.scope, await activity.signInsPerDay(actor)),
  );
}
