import type { Extractor } from './extractor.js';
import { rawTextElements } from './raw-text.js';
import { createSearch } from './search.js';
import { isSpace, matchesAt, skipSpace } from './tag.js';

// The only tags that matter in a body. Most bodies have none, and are never tokenized.
const notable = ['html', 'head', 'body', 'title', 'parameter', 'content'].flatMap((name) => [
  name,
  `/${name}`,
]);
notable.push('meta', 'frameset');
// What can make such a tag mean nothing.
const hiding = ['!--', 'svg', 'math', 'template', ...rawTextElements];

const search = createSearch([...notable, ...hiding]);
const notableTag = new RegExp(`<(?:${notable.join('|')})[\\t\\n\\f\\r />]`, 'iy');

/** The places that the scanner must look at, up to the last notable tag. */
function findStops(html: string, from: number, end: number): number[] {
  const stops = search(html, from);
  for (let last = stops.at(-1); last !== undefined; last = stops.at(-1)) {
    if (last < end && matchesAt(notableTag, html, last)) break;
    stops.pop();
  }
  return stops;
}

/** Where `tag` starts, if only space stands between it and `end`. */
function before(html: string, tag: string, end: number): number {
  let at = end;
  while (at > 0 && isSpace(html.charCodeAt(at - 1))) at--;
  const start = at - tag.length;
  if (start < 0) return end;
  return html.startsWith(tag, start) || html.startsWith(tag.toUpperCase(), start) ? start : end;
}

/** Gives the rest of the page, less the tags that the extractor takes. */
export function readBody(extractor: Extractor): string {
  const { scanner } = extractor;
  const { html } = scanner;
  const end = before(html, '</body>', before(html, '</html>', html.length));
  let body = '';
  let keptFrom = scanner.at;
  let isClosed = false;

  function keepUpTo(to: number): void {
    const isOnlySpace = isClosed && skipSpace(html, keptFrom) >= to;
    if (!isOnlySpace) body += html.slice(keptFrom, to);
  }

  scanner.stops = findStops(html, scanner.at, end);
  for (let tag = scanner.nextByStops(); tag; tag = scanner.nextByStops()) {
    if (!extractor.takes(tag)) continue;
    keepUpTo(tag.start);
    keptFrom = scanner.at;
    if (tag.name === 'body' || tag.name === 'html') isClosed = tag.closing;
  }
  keepUpTo(end);
  return body;
}
