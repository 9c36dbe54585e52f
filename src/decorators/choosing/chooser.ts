import type { FastifyReply } from 'fastify';
import type { Page } from '../page/page.js';
import type { Registry } from '../templates/registry.js';
import type { Choice, Mapper, MapperContext } from '../types.js';
import {
  fileMapper,
  framesetMapper,
  pageMapper,
  partialMapper,
  patternMapper,
  printableMapper,
  routeMapper,
} from './mappers.js';
import { namesIn } from '../rules/rules.js';
import { languageMapper } from './visitor-mappers.js';

/** The language mapper only sets variants. It is first so that it runs whichever mapper answers. */
export const defaultMappers: readonly Mapper[] = [
  languageMapper,
  partialMapper,
  routeMapper,
  pageMapper,
  framesetMapper,
  printableMapper,
  fileMapper,
  patternMapper,
];

/** Runs the mappers for one reply, and is the context that they see. */
export class Chooser implements MapperContext {
  readonly variants: string[] = [];
  readonly #registry: Registry;

  constructor(
    registry: Registry,
    readonly reply: FastifyReply,
    readonly path: string,
    readonly routeChoice: Choice | undefined,
  ) {
    this.#registry = registry;
  }

  get patternChoice(): Choice | undefined {
    return this.#registry.patterns.choiceFor(this.path);
  }

  get hasVariants(): boolean {
    return this.#registry.hasVariants;
  }

  has(name: string): boolean {
    return this.#registry.isSelectable(name);
  }

  vary(...headers: string[]): void {
    const earlier = this.reply.getHeader('vary');
    if (earlier === undefined) {
      this.reply.header('vary', headers.length === 1 ? headers[0] : headers.join(', '));
      return;
    }
    const names = [earlier, ...headers].join().split(',');
    const unique = new Map(names.map((name) => [name.trim().toLowerCase(), name.trim()]));
    if (!unique.has('*')) this.reply.header('vary', [...unique.values()].join(', '));
  }

  preferVariant(...variants: string[]): void {
    this.variants.push(...variants);
  }

  /** The first answer, as a chain. An empty one leaves the page bare. */
  ask(mappers: readonly Mapper[], page: Page): string[] {
    for (const mapper of mappers) {
      const choice = mapper(page, this.reply.request, this);
      if (choice) return namesIn(choice);
    }
    return [];
  }
}
