import type { Extractor } from './extractor.js';
import { endOfComment } from './raw-text.js';
import { startsComment, startsTag } from './scanner.js';
import { matchesAt, readTag, skipSpace } from './tag.js';

const headElements =
  'base basefont bgsound link meta noframes noscript script style template title';
const beforeTheBody = new Set(`${headElements} html head body content parameter`.split(' '));
const prologue = /<(?:!doctype|\?xml)/iy;

/**
 * Gives the head, and leaves the scanner where the body starts: after `<body>`, or at the first
 * thing that has no place in a head. A fragment, with no doctype and no `<html>`, `<head>` or
 * `<body>` up to there, has no head.
 */
export function readHead(extractor: Extractor): string | undefined {
  const { scanner } = extractor;
  const { html } = scanner;
  let head = '';
  let isFragment = true;
  let place: 'before' | 'inside' | 'after' = 'before';
  // Space and comments run from here. They are the head's only when they stand inside it.
  let gapStart = scanner.at;
  let start: number;

  for (;;) {
    start = skipSpace(html, scanner.at);
    if (html[start] !== '<') break;
    if (startsComment(html, start)) {
      scanner.at = endOfComment(html, start);
      if (place === 'before' && matchesAt(prologue, html, start)) {
        gapStart = scanner.at;
        isFragment = false;
      }
      continue;
    }
    if (!startsTag(html, start)) break;

    const tag = readTag(html, start);
    if (!tag || !(tag.closing || beforeTheBody.has(tag.name))) break;
    scanner.advancePast(tag);
    const isFrame = tag.name === 'html' || tag.name === 'head' || tag.name === 'body';
    const isBlock = tag.name === 'content' || tag.name === 'parameter';
    const isConsumed = extractor.consume(tag);
    // Browsers ignore a stray closing tag here, except `</br>`.
    const startsBody = tag.closing ? tag.name === 'br' : isBlock && !isConsumed;
    if (startsBody) break;
    if (isFrame) isFragment = false;

    if (place === 'before' && !isFrame && !isBlock && !tag.closing) place = 'inside';
    if (place === 'inside') head += html.slice(gapStart, start);
    if (!isConsumed && !tag.closing) head += html.slice(start, scanner.at);
    gapStart = scanner.at;

    if (tag.name === 'body' && !tag.closing) return head;
    if (tag.name === 'head' && place !== 'after') place = tag.closing ? 'after' : 'inside';
  }

  if (isFragment) return undefined;
  scanner.at = start;
  return place === 'inside' ? head + html.slice(gapStart, start) : head;
}
