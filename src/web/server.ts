import { join } from 'node:path';
import { constants } from 'node:zlib';
import compress from '@fastify/compress';
import cookie from '@fastify/cookie';
import cors from '@fastify/cors';
import formbody from '@fastify/formbody';
import multipart from '@fastify/multipart';
import { fastify, type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { MINUTE } from '../base/clock.js';
import type { Language } from '../base/languages.js';
import { paths } from '../base/paths/index.js';
import type { Settings } from '../base/settings.js';
import { shipped } from '../base/shipped.js';
import type { Site } from '../base/site.js';
import { loadMessages } from '../platform/messages/translator.js';
import type { Wording } from '../platform/messages/wording.js';
import type { Replays } from '../platform/replays/service.js';
import { serveAssets } from './assets.js';
import { addBanner } from './banner.js';
import { addErrorPages } from './error-pages.js';
import { addFormKeys } from './form-key.js';
import { guardRoutes, type GuardOptions } from './guard.js';
import { addLayout } from './layout.js';
import type { Link } from './menu.js';
import { addNavigation } from './navigation.js';
import { addNoScript } from './no-script.js';
import { addReplay } from './replay.js';
import { controlTraffic } from './traffic/traffic.js';
import { addUploads, FORM_LIMIT } from './uploads.js';
import { addViews } from './views.js';
import { addWording } from './wording.js';

const { BROTLI_PARAM_LGWIN, BROTLI_PARAM_QUALITY } = constants;

export interface ServerOptions extends GuardOptions {
  settings: Settings;
  site: Site;
  log: FastifyBaseLogger;
  wordingIn: (language: Language) => Wording;
  ownerPages: () => Link[];
  replays: Replays;
  /** The topics of the status page that need attention. */
  troubled: () => Promise<string[]>;
}

/** A server with all that every feature relies on, and no page yet. */
export async function createServer(options: ServerOptions): Promise<FastifyInstance> {
  const { settings, site, log } = options;
  const ownerFirst = (folder: string): string[] => [
    join(settings.DATA_DIR, folder),
    shipped(folder),
  ];

  const app = fastify({
    loggerInstance: log,
    // A request's id is of use only where each request is logged.
    ...(!['info', 'debug'].includes(log.level) && { childLoggerFactory: () => log }),
    // Only the nearest proxy: the addresses before its own are whatever the client sent.
    trustProxy: settings.TRUST_PROXY === true ? (_address, hop) => hop === 0 : settings.TRUST_PROXY,
    bodyLimit: FORM_LIMIT,
    // Long enough to upload the largest import on a slow connection.
    requestTimeout: 30 * MINUTE,
    // Routes, and so `request.url`, know nothing of the sub-path.
    rewriteUrl: (request) => site.pathOf(request.url ?? paths.home()),
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 2000 },
  });

  controlTraffic(app, loadMessages()('health.busy'));
  // Off, unless a route has `config.cors`. Before the guard, so that its refusals can be read too.
  await app.register(cors, { origin: false });
  await app.register(cookie);
  await app.register(formbody);
  await app.register(multipart);
  await app.register(compress, {
    encodings: ['br', 'gzip'],
    // Quality 4 takes twice as long, for pages 6% smaller. The default window is 4 MiB a stream.
    brotliOptions: { params: { [BROTLI_PARAM_QUALITY]: 2, [BROTLI_PARAM_LGWIN]: 18 } },
    // A page is compressed in less time and memory than it takes to set up a stream for it.
    syncThreshold: 64 * 1024,
    // A compressed request could unpack to far more than the limit that it passed.
    globalDecompression: false,
  });

  addNavigation(app, site);
  addWording(app, options.wordingIn);
  addErrorPages(app);
  guardRoutes(app, options);
  addUploads(app);
  addFormKeys(app);
  addNoScript(app);
  const asset = serveAssets(app, ownerFirst('public'));
  await addViews(app, asset);
  addBanner(app, options.troubled);
  await addLayout(app, { root: ownerFirst('decorators'), ownerPages: options.ownerPages, asset });
  addReplay(app, options.replays);
  return app;
}
