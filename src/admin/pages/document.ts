import type { Page } from '../../decorators/index.js';
import { scopeCss, scopedAddress, WRAPPER } from './scope-css.js';

const STYLE = /(<style\b[^>]*>)([^]*?)(?=<\/style|$)/gi;
const STYLESHEET_LINK = /<link\b(?=[^>]*\brel\s*=\s*["']?stylesheet)[^>]*>/gi;
const HREF = /(\bhref\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;
/** All that stands before the first thing to be seen, whichever tags the page leaves out. */
const BEFORE_CONTENT =
  /^(?:\s|<!--[^]*?-->|<[!?][^>]*>|<(title|style|script|xml)\b[^]*?<\/\1\s*>|<\/?(?:html|head|meta|link|base)\b[^>]*>)*/i;
const BEFORE_HEAD = /^(?:\s|<!--[^]*?-->|<[!?][^>]*>|<(?:html|head)\b[^>]*>)*/i;
const BODY_TAG = /<!--[^]*?-->|<body\b(?:"[^"]*"|'[^']*'|[^>"'])*>/gi;
const CONTENT_TAG = /(<content\s+tag\s*=\s*["']?sidebar\b[^>]*>)([^]*?)(?=<\/content)/gi;

const SETS_COLOURS = /(?:color|background(?:-image)?)\s*[:=]|\btext\s*=|stylesheet|@import/i;
const KNOWS_DARK = /color-scheme|light-dark\(/i;

/** Whether a page has asked for no layout, and so has the window to itself. */
export function isBare(page: Page): boolean {
  const named = page.property('meta.decorator') ?? page.property('decorator');
  return named?.trim().toLowerCase() === 'none' || page.property('frameset') !== undefined;
}

/**
 * Puts a page's content in the wrapper, to which its styles then keep. `head` goes before the
 * page's own, which can so override it.
 */
export function enclose(source: string, page: Page, head: string): string {
  // Its author chose those colours to go with black on white.
  const isLight = SETS_COLOURS.test(source) && !KNOWS_DARK.test(source);
  // The page's words set its direction, not the reader's language.
  const dir = page.property('body.dir') ? '' : ' dir="auto"';
  const open = (more = '') => `<${WRAPPER}${isLight ? ' data-light' : ''}${dir}${more}>`;
  const html = source
    .replace(CONTENT_TAG, `$1${open()}$2</${WRAPPER}>`)
    .replace(STYLE, (_, tag: string, css: string) => tag + scopeCss(css))
    .replace(STYLESHEET_LINK, (link) =>
      link.replace(HREF, (_, name: string, ...values: (string | undefined)[]) => {
        const address = values[0] ?? values[1] ?? values[2] ?? '';
        return `${name}"${scopedAddress(address).replaceAll('"', '&quot;')}"`;
      }),
    );

  const body = [...html.matchAll(BODY_TAG)].find(([tag]) => !tag.startsWith('<!'));
  const start = body ? body.index + body[0].length : (BEFORE_CONTENT.exec(html)?.[0].length ?? 0);
  const top = html.slice(0, start).replace(BEFORE_HEAD, (before) => before + head);
  const content = html.slice(start).replace(/<\/(?:body|html)\s*>/gi, '');
  return `${top}${open(lookOf(page))}${content}</${WRAPPER}>`;
}

/** What the page says of its `<body>`, for the wrapper that stands in for that. */
function lookOf(page: Page): string {
  const colour = (name: string, property: string) => {
    const value = page.property(`body.${name}`, '').replace(/^(?=[\da-f]{6}$)/i, '#');
    return value && `${property}:${value};`;
  };
  const style =
    colour('text', 'color') + colour('bgcolor', 'background') + page.property('body.style', '');
  const attributes = page.attribute('body.class') + page.attribute('body.id');
  return style ? `${attributes} style="${style.replaceAll('"', '&quot;')}"` : attributes;
}
