// Shared with the browser tests, which run the built site: only types may come from src/.
import type { Eta } from 'eta';
import type { FastifyInstance } from 'fastify';

// A form holds whatever was sent, so any name may be missing from these.
const DICTIONARY = /\.(values|errors)$/;

const originals = new WeakMap<object, object>();
const original = (value) => originals.get(value) ?? value;

/** The value, but reading a property that it lacks throws, at any depth. */
function strict(value, name: string, fail: (name: string) => void) {
  if (DICTIONARY.test(name)) return original(value);
  const target = original(value);
  // A helper is checked by its types, and may ask for what is optional.
  const apply = (helper, self, given) => helper.apply(original(self), given.map(original));
  if (typeof value === 'function') return remember(new Proxy(target, { apply }), target);
  if (!Array.isArray(value) && value?.constructor !== Object) return value;

  function get(_, key) {
    if (typeof key === 'symbol' || key === 'toJSON') return target[key];
    if (Object.hasOwn(target, key)) return strict(target[key], `${name}.${key}`, fail);
    // A message may have no values.
    const mayLack = Array.isArray(target) || key === 'values';
    if (!(key in target) && !mayLack) fail(`${name}.${key}`);
    return target[key];
  }
  return remember(new Proxy(target, { get }), target);
}

function remember(proxy: object, target: object) {
  originals.set(proxy, target);
  return proxy;
}

/** Makes a view fail when it reads a property that it was not given. */
export function makeViewsStrict(eta: Eta) {
  function watch(data, file = 'A view') {
    data.noteRender?.();
    return strict(data, 'it', (name) => {
      throw new Error(`${file} reads ${name}, which it was not given`);
    });
  }
  eta.configure({ watch, functionHeader: 'it = this.config.watch(it, options.filepath);' });
}

/** Makes a request fail whose answer is a page that no view made. The owner's pages are files. */
export function requireViews(app: FastifyInstance) {
  const rendered = new WeakSet();
  function offer(reply) {
    // @fastify/view hands the locals to the view.
    reply.locals.noteRender = () => rendered.add(reply);
  }
  app.addHook('preHandler', async (_request, reply) => offer(reply));
  app.addHook('onError', async (_request, reply) => offer(reply));
  app.addHook('onSend', async (request, reply) => {
    const isPage = /^text\/html/.test(String(reply.getHeader('content-type')));
    const isFile = request.routeOptions.url?.endsWith('*');
    const isReplay = reply.hasHeader('idempotent-replayed');
    if (isPage && !isFile && !isReplay && !rendered.has(reply)) {
      throw new Error(`${request.url} was not rendered by @fastify/view`);
    }
  });
}
