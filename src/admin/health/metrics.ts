import { AggregatorRegistry, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { SECOND } from '../../base/clock.js';
import type { Traffic } from '../../web/traffic/traffic.js';
import { shareReports, workerNumber } from './across-workers.js';

export interface Metrics {
  contentType: string;
  record(method: string, route: string, status: number, ms: number): void;
  /** Of all this machine's workers, whichever of them is asked. */
  text(): Promise<string>;
}

export function createMetrics(traffic: Traffic, databaseAnswers: () => Promise<boolean>): Metrics {
  const registry = new Registry();
  const registers = [registry];
  // A sum over workers would fall when one is replaced, and Prometheus would take that for a restart.
  registry.setDefaultLabels({ worker: String(workerNumber()) });

  function gauge(name: string, help: string, read: () => number | Promise<number>): void {
    const metric: Gauge = new Gauge({
      name,
      help,
      registers,
      collect: async () => metric.set(await read()),
    });
  }

  function counter(name: string, help: string, read: () => number): void {
    const metric: Counter = new Counter({
      name,
      help,
      registers,
      collect() {
        metric.reset();
        metric.inc(read());
      },
    });
  }

  const durations = new Histogram({
    name: 'dustjacket_request_duration_seconds',
    help: 'Time from the start of work on a request to the end of its answer.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5],
    registers,
  });
  const { counts } = traffic;
  counter('dustjacket_requests_refused_total', 'Refused for overload.', () => counts().refused);
  gauge('dustjacket_requests_in_progress', 'Started, and not ended.', () => counts().started);
  gauge('dustjacket_requests_waiting', 'Waiting to be started.', () => counts().waiting);
  gauge('dustjacket_database_up', '1 if the database answers.', () =>
    databaseAnswers().then(Number),
  );
  counter('dustjacket_event_loop_busy_seconds_total', 'Time that the worker was not idle.', busy);
  counter('process_cpu_seconds_total', 'User and system CPU time.', cpuSeconds);
  gauge('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss());
  gauge('process_start_time_seconds', 'Since 1970.', () => performance.timeOrigin / SECOND);

  const allReports = shareReports(() => registry.getMetricsAsJSON());
  return {
    contentType: registry.contentType,
    record: (method, route, status, ms) =>
      durations.observe({ method, route, status }, ms / SECOND),
    text: async () => AggregatorRegistry.aggregate(await allReports()).metrics(),
  };
}

function busy(): number {
  return performance.eventLoopUtilization().active / SECOND;
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
