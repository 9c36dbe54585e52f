import { NONE } from '../choosing/rules.js';
import { cycle, DecoratorError, unknownDecorator, type Report } from '../errors.js';
import { MAX_NESTING } from '../limits.js';
import type { ParsedPage } from '../page/page.js';
import { isDocument, parseHtml } from '../page/parse.js';
import { SEE_OUTPUT } from '../templates/engine.js';
import type { Library } from '../templates/library.js';
import { nameOfFile } from '../templates/names.js';
import type { ApplyDecorator, DecoratorData, PanelParameters } from '../types.js';
import { declaresCharsetOrViewport, parentInOutput, settleDeclarations } from './declarations.js';

interface Step {
  page: ParsedPage;
  /** The decorators to apply, innermost first. */
  chain: readonly string[];
  /** Those that led here, to tell a cycle by. */
  trail: readonly string[];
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
    private readonly library: Library,
    private readonly locals: object,
    private readonly variants: readonly string[],
    private readonly report: Report,
  ) {}

  /** Gives a promise only if the application's own `render` does. */
  decorate(page: ParsedPage, chain: readonly string[]): string | Promise<string> {
    const finish: Step['finish'] = (html, count) =>
      count > 1 || declaresCharsetOrViewport(page) ? settleDeclarations(html, page) : html;
    return this.#apply({ page, chain, trail: [], parameters: {}, finish });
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
    trail: readonly string[],
  ): string {
    const page = parseHtml(html).overriddenBy(properties);
    const finish = (output: string): string =>
      isDocument(output) ? parseHtml(output).body : output;
    const result = this.#apply({ page, chain: [name], trail, parameters, finish });
    if (typeof result === 'string') return result;

    result.catch(this.report);
    throw new DecoratorError(`The panel "${name}" needs a "render" that returns no promise.`);
  }

  #apply(step: Step): string | Promise<string> {
    const { page, parameters } = step;
    const name = this.#checkedName(step);
    const trail = [...step.trail, name];
    const applyDecorator: ApplyDecorator = (panel, html, given = {}) =>
      this.#applyPanel(panel, html, given, asProperties(given), trail);
    const data: DecoratorData = { ...this.locals, page, parameters, applyDecorator };
    const variant = this.library.variantOf(name, this.variants);
    const { html, parent } = this.library.engine.render(variant, data, this.report);

    const goOutwards = (output: string): string | Promise<string> => {
      let chain = step.chain.slice(1);
      if (chain.length === 0 && parent === undefined) return step.finish(output, trail.length);

      const outer = parseHtml(output);
      if (chain.length === 0) {
        const named = parent === SEE_OUTPUT ? parentInOutput(outer, page) : parent;
        if (!named || named === NONE) return step.finish(output, trail.length);
        chain = [named];
      }
      return this.#apply({ ...step, page: outer.inheriting(page), chain, trail });
    };
    return typeof html === 'string' ? goOutwards(html) : html.then(goOutwards);
  }

  #checkedName({ chain: [wanted = ''], trail }: Step): string {
    const { engine } = this.library;
    const name = engine.names.has(wanted) ? wanted : nameOfFile(wanted);
    if (!engine.accepts(name)) {
      throw unknownDecorator(wanted, trail.length > 0 ? `"${trail.at(-1)}"` : 'the application');
    }
    if (trail.includes(name)) throw cycle([...trail, name]);
    if (trail.length >= MAX_NESTING) {
      throw new DecoratorError(`Decorators go more than ${MAX_NESTING} deep at "${name}".`);
    }
    return name;
  }
}
