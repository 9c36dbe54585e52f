import type { Extractor } from './extractor.js';
import { rawTextElements } from './raw-text.js';
import { isSpace, matchesAt, skipSpace } from './tag.js';

// The only tags that the extractor reads. Most bodies have none, and are never tokenized.
const extracted = ['html', 'head', 'body', 'title', 'parameter', 'content']
  .flatMap((name) => [name, `/${name}`])
  .concat('meta', 'frameset');
// Inside these, what looks like such a tag is not one.
const containers = ['!--', 'svg', 'math', 'template', ...rawTextElements];

const checkpoint = new RegExp(`<(?:${[...extracted, ...containers].join('|')})`, 'gi');
const extractedTag = new RegExp(`<(?:${extracted.join('|')})[\\t\\n\\f\\r />]`, 'iy');

/** The offsets that the scanner must not skip, up to the last tag that may be extracted. */
function findCheckpoints(html: string, from: number, end: number): number[] {
  const offsets: number[] = [];
  checkpoint.lastIndex = from;
  for (let match = checkpoint.exec(html); match; match = checkpoint.exec(html)) {
    offsets.push(match.index);
  }

  const last = offsets.findLastIndex((at) => at < end && matchesAt(extractedTag, html, at));
  return offsets.slice(0, last + 1);
}

/** Where `tag` starts, if only space stands between it and `end`. */
function before(html: string, tag: string, end: number): number {
  let at = end;
  while (at > 0 && isSpace(html.charCodeAt(at - 1))) at--;
  const start = at - tag.length;
  if (start < 0) return end;
  return html.startsWith(tag, start) || html.startsWith(tag.toUpperCase(), start) ? start : end;
}

/** The rest of the page, without the tags that the extractor consumes. */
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

  scanner.checkpoints = findCheckpoints(html, scanner.at, end);
  for (let tag = scanner.nextByCheckpoints(); tag; tag = scanner.nextByCheckpoints()) {
    if (!extractor.consume(tag)) continue;
    keepUpTo(tag.start);
    keptFrom = scanner.at;
    if (tag.name === 'body' || tag.name === 'html') isClosed = tag.closing;
  }
  keepUpTo(end);
  return body;
}
