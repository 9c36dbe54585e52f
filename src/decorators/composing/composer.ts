import { NONE } from '../rules/rules.js';
import { cycle, DecoratorError, unknownDecorator, type LogError } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import type { ParsedPage } from '../page/page.js';
import { isDocument, parseHtml } from '../page/parse.js';
import { PARENT_IN_OUTPUT } from '../templates/engine.js';
import type { Registry } from '../templates/registry.js';
import { nameOfFile } from '../templates/names.js';
import type { ApplyDecorator, DecoratorData, PanelParameters } from '../types.js';
import { declaresCharsetOrViewport, parentInOutput, dedupeDeclarations } from './declarations.js';

interface Step {
  page: ParsedPage;
  /** The decorators to apply, innermost first. */
  chain: readonly string[];
  /** The decorators applied so far, to detect a cycle. */
  applied: readonly string[];
  parameters: PanelParameters;
  /** Turns the last decorator's output into the result. */
  finish: (html: string, decoratorCount: number) => string;
}

function escapeHtml(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped.replaceAll('"', '&quot;').replaceAll("'", '&#39;');
}

/** Properties are HTML source, and parameters are text. */
function asProperties(parameters: PanelParameters): [string, string][] {
  return Object.entries(parameters)
    .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
    .map(([name, value]) => [name, escapeHtml(String(value))]);
}

/** Applies decorators and panels for one reply. */
export class Composer {
  constructor(
    private readonly registry: Registry,
    private readonly locals: object,
    private readonly variants: readonly string[],
    private readonly logError: LogError,
  ) {}

  /** Returns a promise only if the `render` option does. */
  decorate(page: ParsedPage, chain: readonly string[]): string | Promise<string> {
    const finish: Step['finish'] = (html, count) =>
      count > 1 || declaresCharsetOrViewport(page) ? dedupeDeclarations(html, page) : html;
    return this.#apply({ page, chain, applied: [], parameters: {}, finish });
  }

  applyPanel(name: string, html: string, parameters: PanelParameters = {}): string {
    return this.#applyPanel(name, html, parameters, asProperties(parameters), []);
  }

  /** For a tag in a page, whose attributes are HTML source already. */
  applyTag(name: string, html: string, attributes: [string, string][]): string {
    const safe = attributes.map(([key, value]): [string, string] => [
      key,
      value.replaceAll('<', '&lt;').replaceAll('"', '&quot;'),
    ]);
    return this.#applyPanel(name, html, Object.fromEntries(attributes), safe, []);
  }

  #applyPanel(
    name: string,
    html: string,
    parameters: PanelParameters,
    properties: [string, string][],
    applied: readonly string[],
  ): string {
    const page = parseHtml(html).overriddenBy(properties);
    const finish = (output: string): string =>
      isDocument(output) ? parseHtml(output).body : output;
    const result = this.#apply({ page, chain: [name], applied, parameters, finish });
    if (typeof result === 'string') return result;

    result.catch(this.logError);
    throw new DecoratorError(`The panel "${name}" needs a "render" that returns no promise.`);
  }

  #apply(step: Step): string | Promise<string> {
    const { page, parameters } = step;
    const name = this.#checkedName(step);
    const applied = [...step.applied, name];
    const applyDecorator: ApplyDecorator = (panel, html, given = {}) =>
      this.#applyPanel(panel, html, given, asProperties(given), applied);
    // In V8 this is ten times as fast as a spread that is followed by more properties.
    const data: DecoratorData = Object.assign({}, this.locals, {
      page,
      parameters,
      applyDecorator,
    });
    const variant = this.registry.variantOf(name, this.variants);
    const { html, parent } = this.registry.engine.render(variant, data, this.logError);

    const applyNext = (output: string): string | Promise<string> => {
      let chain = step.chain.slice(1);
      if (chain.length === 0 && parent === undefined) return step.finish(output, applied.length);

      const outer = parseHtml(output);
      if (chain.length === 0) {
        const named = parent === PARENT_IN_OUTPUT ? parentInOutput(outer, page) : parent;
        if (!named || named === NONE) return step.finish(output, applied.length);
        chain = [named];
      }
      return this.#apply({ ...step, page: outer.inheriting(page), chain, applied });
    };
    return typeof html === 'string' ? applyNext(html) : html.then(applyNext);
  }

  #checkedName({ chain: [wanted = ''], applied }: Step): string {
    const { engine } = this.registry;
    const name = engine.names.has(wanted) ? wanted : nameOfFile(wanted);
    if (!engine.accepts(name)) {
      throw unknownDecorator(
        wanted,
        applied.length > 0 ? `"${applied.at(-1)}"` : 'the application',
      );
    }
    if (applied.includes(name)) throw cycle([...applied, name]);
    if (applied.length >= MAX_NESTING) {
      throw new DecoratorError(`Decorators go more than ${MAX_NESTING} deep at "${name}".`);
    }
    return name;
  }
}
