import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { namesIn } from './rules/rules.js';
import { unknownDecorator } from './errors.js';
import { addHooks } from './http/hooks.js';
import { Responder } from './http/responder.js';
import { Pipeline } from './pipeline.js';
import { nameOfFile } from './templates/names.js';
import type { ApplyDecorator, Choice, DecoratorsOptions } from './types.js';

/** @fastify/view hands `reply.locals` to every view. */
function offerPanelsToViews(reply: FastifyReply & { locals?: Record<string, unknown> }): void {
  if (!reply.locals) return;
  const apply: ApplyDecorator = (...given) => reply.applyDecorator(...given);
  reply.locals.applyDecorator = apply;
}

function checkRoutesAtStart(app: FastifyInstance, pipeline: Pipeline): void {
  const routes = new Map<string, string>();
  app.addHook('onRoute', ({ url, config }) => {
    for (const name of namesIn(config?.decorator ?? [])) routes.set(name, url);
  });
  app.addHook('onReady', async () => {
    const { engine } = pipeline.registry();
    for (const [name, url] of routes) {
      if (!engine.accepts(nameOfFile(name))) throw unknownDecorator(name, `the route ${url}`);
    }
  });
}

async function register(app: FastifyInstance, options: DecoratorsOptions): Promise<void> {
  const pipeline = new Pipeline(options, app.log);
  const responder = new Responder(pipeline, options);
  app.addHook('onClose', async () => pipeline.close());
  checkRoutesAtStart(app, pipeline);
  addHooks(app, responder, options);

  app.decorateReply('useDecorator', function (choice: Choice) {
    responder.replyChoices.set(this, choice);
    return this;
  });
  app.decorateReply('applyDecorator', function (...given: Parameters<ApplyDecorator>) {
    return pipeline.applyPanel(this, ...given);
  });
  app.addHook('preHandler', (_request, reply, done) => {
    offerPanelsToViews(reply);
    done();
  });
  app.addHook('onError', (_request, reply, _error, done) => {
    offerPanelsToViews(reply);
    done();
  });
}

/** Wraps each HTML reply in a decorator. */
export const decorators: FastifyPluginAsync<DecoratorsOptions> = fastifyPlugin(register, {
  name: 'dustjacket-decorators',
  fastify: '5.x',
});
