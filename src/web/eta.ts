import { Eta, type TemplateFunction } from 'eta';

const SPECIAL = /[&<>"']/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Unlike Eta's own, it prints nothing for null and undefined. */
export function escapeHtml(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : String((value as string | null) ?? '');
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (sign) => ENTITIES[sign] ?? sign) : text;
}

const BEFORE_LINE_OF_CODE = /^ +(?=<%(?![=~])(?:(?!%>).)*%>$)/gm;

const LEANER = {
  // Without the templates' indentation, pages are smaller and have fewer pieces to join.
  processTemplate: (source: string) =>
    source.replace(BEFORE_LINE_OF_CODE, '').replace(/^ +/gm, ' '),
  // Eta's own `include` copies all the data, and works out the path anew, at each call.
  processFnString: (code: string) =>
    code.replace(/^let include = .*$/m, 'let include = options.includeFor(it);'),
};

type Render = (data: object) => string;

/** Gives the function that renders a template in `folder`. Each is compiled when first used. */
export function createRenderer(folder: string): (name: string, data: object) => string {
  const eta = new Eta({ views: folder, escapeFunction: escapeHtml, plugins: [LEANER] });
  const byPath = new Map<string, Render>();

  function compile(filepath: string): Render {
    const template: TemplateFunction = eta.compile(eta.readFile(filepath));
    const find = finderFrom(filepath);
    const includeFor = (it: object) => (name: string, more?: object) =>
      find(name)(more ? Object.assign({}, it, more) : it);
    const options = { filepath, includeFor };
    const render: Render = (data) => template.call(eta, data, options);
    byPath.set(filepath, render);
    return render;
  }

  function finderFrom(filepath?: string): (name: string) => Render {
    const byName: Record<string, Render> = {};
    function load(name: string): Render {
      const path = eta.resolvePath(name, { filepath });
      return byPath.get(path) ?? compile(path);
    }
    return (name) => (byName[name] ??= load(name));
  }

  const find = finderFrom();
  return (name, data) => find(name)(data);
}
