import { existsSync } from 'node:fs';
import type { FastifyBaseLogger, FastifyReply } from 'fastify';
import { Choosing, defaultMappers } from './choosing/choose.js';
import { createPathReader } from './choosing/patterns.js';
import { Composer } from './composing/composer.js';
import { expandInlineTags, hasInlineTags } from './composing/inline-tags.js';
import { DecoratorError } from './errors.js';
import { parseHtml } from './page/parse.js';
import { Properties, ParsedPage, type Page } from './page/page.js';
import { Folders } from './templates/folders.js';
import { loadLibrary, type Library } from './templates/library.js';
import type { Choice, DecoratorsOptions, PanelParameters } from './types.js';

/** A reply that may be decorated. */
export interface Visit {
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

/** One application's decorators: parses a page, chooses for it, and composes the result. */
export class Site {
  readonly pathOf: (url: string) => string;
  readonly #options: DecoratorsOptions;
  readonly #log: FastifyBaseLogger;
  readonly #folders: Folders;
  #library: Library;

  constructor(options: DecoratorsOptions, log: FastifyBaseLogger) {
    this.pathOf = createPathReader(options.prefix);
    this.#options = options;
    this.#log = log;
    this.#folders = new Folders(options.root ?? []);

    const root = this.#folders.roots.at(-1);
    if (root === undefined ? !options.render : !existsSync(root)) {
      const problem = root ? `The folder ${root} does not exist` : 'There are no decorators';
      throw new DecoratorError(`${problem}. Set "root" to the folder that holds them.`);
    }
    this.#folders.haveChanged(true);
    try {
      this.#library = this.#load({ isStarting: true });
    } catch (error) {
      this.close();
      throw error;
    }
  }

  library(makeSure = false): Library {
    if (this.#folders.haveChanged(makeSure)) this.#library = this.#load({ isStarting: false });
    return this.#library;
  }

  close(): void {
    this.#folders.close();
  }

  decorate(source: string | Page, visit: Visit): Outcome {
    const { reply, path, routeChoice } = visit;
    const library = this.#library;
    const page = asParsed(source);
    const choosing = new Choosing(library, reply, path, routeChoice);
    const chain = choosing.ask(this.#options.mappers ?? defaultMappers, page);
    const hasTags = visit.inlineDecorators && typeof source === 'string' && hasInlineTags(source);
    if (chain.length === 0 && !hasTags) return undefined;

    const report = (error: Error): void => reply.log.error(error);
    const compose = (locals: object): string | Promise<string> => {
      const composer = new Composer(library, locals, choosing.variants, report);
      if (!hasTags) return composer.decorate(page, chain);
      const expanded = expandInlineTags(source, { library, composer, report });
      return chain.length === 0 ? expanded : composer.decorate(parseHtml(expanded), chain);
    };
    const locals = this.#options.locals?.(reply.request, reply) ?? {};
    return locals instanceof Promise ? locals.then(compose) : compose(locals);
  }

  /** A view cannot wait, so its panels do without locals that come as a promise. */
  applyPanel(reply: FastifyReply, name: string, html: string, given?: PanelParameters): string {
    const report = (error: Error): void => reply.log.error(error);
    const locals = this.#options.locals?.(reply.request, reply) ?? {};
    if (locals instanceof Promise) locals.catch(report);
    const composer = new Composer(this.library(), locals, [], report);
    return composer.applyPanel(name, html, given);
  }

  #load({ isStarting }: { isStarting: boolean }): Library {
    return loadLibrary(this.#folders.files, this.#options, (error, isOverride) => {
      if (isStarting && !isOverride) throw error;
      this.#log.error(error);
    });
  }
}
