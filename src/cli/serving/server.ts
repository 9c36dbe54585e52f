import cluster from 'node:cluster';
import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { buildApp } from '../../app/app.js';
import type { Services } from '../../app/services.js';
import { withLibrary } from '../library.js';
import { explainListenFailure, startupMessage, listenOptions } from './address.js';
import { DRAIN_MS, GIVE_UP_MS, stopRequested } from './stopping.js';

/** Serves the site in this process, alone or as one of the workers, until it is told to stop. */
export async function runServer(): Promise<void> {
  // On a large machine, V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  // After some starts, V8 would wrongly decide that a request's objects live long, and allocate
  // them in the old generation from then on, which slows every page.
  setFlagsFromString('--no-allocation-site-pretenuring');
  try {
    await withLibrary(serve);
  } finally {
    cluster.worker?.disconnect();
  }
}

async function serve(services: Services): Promise<void> {
  const { settings, log } = services;
  const { jobs } = services.platform;
  const app = await buildApp(services);
  const stopped = stopRequested();

  try {
    await app.listen(listenOptions(settings)).catch(explainListenFailure);
    if (!cluster.isWorker)
      console.log(await startupMessage(app.server.address() as AddressInfo, services));
    await services.catalogue.extraFields.catchUp();
    await services.catalogue.filing.catchUp();
    jobs.start();
    await stopped;
  } finally {
    // A query to a database that has frozen would hold the process for ever.
    setTimeout(() => process.exit(1), GIVE_UP_MS).unref();
    const [cutOff] = await Promise.all([app.traffic.drain(DRAIN_MS), jobs.stop(DRAIN_MS)]);
    if (cutOff > 0) log.warn({ requests: cutOff }, 'Stopped before all requests had ended');
    await app.close();
  }
}
