import { Gauge, Registry } from 'prom-client';
import { MEASURES, type Report } from './finding.js';

/** They are the library's, not a worker's, so the worker that is asked adds them once. */
export function statusMetrics(report: Report): Promise<string> {
  const registry = new Registry();
  const registers = [registry];
  const fine = new Gauge({
    name: 'dustjacket_status_ok',
    help: '1 if the status page finds this topic fine.',
    labelNames: ['topic'],
    registers,
  });
  for (const { topic, isFine, measures = {} } of report) {
    fine.set({ topic }, Number(isFine));
    for (const [name, value] of Object.entries(measures)) {
      const help = MEASURES[name as keyof typeof MEASURES];
      new Gauge({ name: `dustjacket_${name}`, help, registers }).set(value);
    }
  }
  return registry.metrics();
}
