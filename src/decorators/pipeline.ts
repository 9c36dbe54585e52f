import { existsSync } from 'node:fs';
import type { FastifyBaseLogger, FastifyReply } from 'fastify';
import { Chooser, defaultMappers } from './choosing/chooser.js';
import { Composer } from './composing/composer.js';
import { expandInlineTags, hasInlineTags } from './composing/inline-tags.js';
import { DecoratorError } from './errors.js';
import { parseHtml } from './page/parse.js';
import { Properties, ParsedPage, type Page } from './page/page.js';
import { createPathReader } from './rules/patterns.js';
import { FolderWatcher } from './templates/folder-watcher.js';
import { loadRegistry, type Registry } from './templates/registry.js';
import type { Choice, DecoratorsOptions, PanelParameters } from './types.js';

/** A reply that may be decorated. */
export interface Candidate {
  reply: FastifyReply;
  path: string;
  routeChoice: Choice | undefined;
  inlineDecorators: boolean;
}

/** The decorated page, or nothing if it stays as it is. */
type Outcome = string | undefined | Promise<string>;

function asParsed(source: string | Page): ParsedPage {
  if (typeof source === 'string') return parseHtml(source);
  if (source instanceof ParsedPage) return source;
  const properties = new Properties();
  properties.addAll(Object.entries(source.properties));
  return new ParsedPage(source.head, source.body, properties, []);
}

/** Parses a page, chooses its decorators and applies them. There is one for each registration. */
export class Pipeline {
  readonly pathOf: (url: string) => string;
  readonly #options: DecoratorsOptions;
  readonly #log: FastifyBaseLogger;
  readonly #watcher: FolderWatcher;
  #registry: Registry;

  constructor(options: DecoratorsOptions, log: FastifyBaseLogger) {
    this.pathOf = createPathReader(options.prefix);
    this.#options = options;
    this.#log = log;
    this.#watcher = new FolderWatcher(options.root ?? []);

    const root = this.#watcher.roots.at(-1);
    if (root === undefined ? !options.render : !existsSync(root)) {
      const problem = root ? `The folder ${root} does not exist` : 'There are no decorators';
      throw new DecoratorError(`${problem}. Set "root" to the folder that holds them.`);
    }
    this.#watcher.hasChanged(true);
    try {
      this.#registry = this.#load({ isStarting: true });
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** The current decorators, reloaded if their files have changed. */
  registry(forceScan = false): Registry {
    if (this.#watcher.hasChanged(forceScan)) this.#registry = this.#load({ isStarting: false });
    return this.#registry;
  }

  close(): void {
    this.#watcher.close();
  }

  decorate(source: string | Page, candidate: Candidate): Outcome {
    const { reply, path, routeChoice } = candidate;
    const registry = this.#registry;
    const page = asParsed(source);
    const chooser = new Chooser(registry, reply, path, routeChoice);
    const chain = chooser.ask(this.#options.mappers ?? defaultMappers, page);
    const hasTags =
      candidate.inlineDecorators && typeof source === 'string' && hasInlineTags(source);
    if (chain.length === 0 && !hasTags) return undefined;

    const logError = (error: Error): void => reply.log.error(error);
    const compose = (locals: object): string | Promise<string> => {
      const composer = new Composer(registry, locals, chooser.variants, logError);
      if (!hasTags) return composer.decorate(page, chain);
      const expanded = expandInlineTags(source, { registry, composer, logError });
      return chain.length === 0 ? expanded : composer.decorate(parseHtml(expanded), chain);
    };
    const locals = this.#options.locals?.(reply.request, reply) ?? {};
    return locals instanceof Promise ? locals.then(compose) : compose(locals);
  }

  /** Views render synchronously, so their panels get no async locals. */
  applyPanel(reply: FastifyReply, name: string, html: string, given?: PanelParameters): string {
    const logError = (error: Error): void => reply.log.error(error);
    const locals = this.#options.locals?.(reply.request, reply) ?? {};
    if (locals instanceof Promise) locals.catch(logError);
    const composer = new Composer(this.registry(), locals, [], logError);
    return composer.applyPanel(name, html, given);
  }

  #load({ isStarting }: { isStarting: boolean }): Registry {
    return loadRegistry(this.#watcher.files, this.#options, (error, isOverride) => {
      if (isStarting && !isOverride) throw error;
      this.#log.error(error);
    });
  }
}
