import { ForeignContent } from './foreign-content.js';
import { endAfter, endOfComment, endOfRawText, rawTextElements } from './raw-text.js';
import { isLetter, isSpace, readTag, type Tag } from './tag.js';

export function startsTag(html: string, at: number): boolean {
  return isLetter(html.charCodeAt(html[at + 1] === '/' ? at + 2 : at + 1));
}

export function startsComment(html: string, at: number): boolean {
  const next = html[at + 1];
  return next === '!' || next === '?' || (next === '/' && !startsTag(html, at));
}

/** Whether the last such quote in the text could open an attribute's value. */
function mayEndInQuotes(text: string, quote: string): boolean {
  // Searching forwards is much the faster, and often finds nothing.
  if (!text.includes(quote)) return false;
  let at = text.lastIndexOf(quote) - 1;
  while (isSpace(text.charCodeAt(at))) at--;
  return text[at] === '=';
}

/** Walks through a page's HTML tags as a browser would see them. It only ever moves forward. */
export class Scanner {
  /** Past the last tag; after a raw text element or a template, past its closing tag. */
  at = 0;
  /** Where the text of the last raw text element ended. */
  textEnd = 0;
  /** Offsets where a wanted tag, a comment or raw text may start. What lies between is skipped. */
  checkpoints: readonly number[] = [];
  #nextCheckpoint = 0;
  #skippedTo = -1;
  readonly #foreign = new ForeignContent();

  constructor(readonly html: string) {}

  /** The next tag that starts at or before `limit`. A template's contents are passed over. */
  next(limit = this.html.length): Tag | undefined {
    const tag = this.#nextHtmlTag(limit);
    if (tag?.name === 'template' && !tag.closing) this.#skipTemplate();
    return tag;
  }

  /** The next tag up to the last checkpoint. Tags between checkpoints may be skipped. */
  nextByCheckpoints(): Tag | undefined {
    for (; this.#nextCheckpoint < this.checkpoints.length; this.#nextCheckpoint++) {
      const checkpoint = this.checkpoints[this.#nextCheckpoint] as number;
      if (this.#skippedTo !== checkpoint) {
        this.#skippedTo = checkpoint;
        this.#skipTowards(checkpoint);
      }
      const tag = this.next(checkpoint);
      if (tag) return tag;
    }
    return undefined;
  }

  /** Moves past an HTML tag that the caller has read itself. */
  advancePast(tag: Tag): void {
    this.at = tag.end;
    if (tag.closing) return;
    if (tag.name === 'template') this.#skipTemplate();
    else if (rawTextElements.has(tag.name)) this.#skipRawText(tag);
  }

  /**
   * Skips ordinary tags untokenized. The caller must know that no comment, raw text, template or
   * SVG starts before `target`. Then it is safe to resume after any `>` outside quotes.
   */
  #skipTowards(target: number): void {
    if (target <= this.at || this.#foreign.isOpen) return;
    const stretch = this.html.slice(this.at, target);
    const skipped = stretch.slice(0, stretch.lastIndexOf('>') + 1);
    if (!mayEndInQuotes(skipped, '"') && !mayEndInQuotes(skipped, "'")) this.at += skipped.length;
  }

  #nextHtmlTag(limit: number): Tag | undefined {
    for (let tag = this.#nextTag(limit); tag; tag = this.#nextTag(limit)) {
      if (this.#foreign.consume(tag)) continue;
      if (!tag.closing && rawTextElements.has(tag.name)) this.#skipRawText(tag);
      return tag;
    }
    return undefined;
  }

  #nextTag(limit: number): Tag | undefined {
    const { html } = this;
    while (this.at <= limit) {
      const start = html.indexOf('<', this.at);
      if (start === -1 || start > limit) {
        this.at = start === -1 ? html.length : start;
        break;
      }
      if (startsTag(html, start)) {
        const tag = readTag(html, start);
        this.at = tag?.end ?? html.length;
        return tag;
      }
      this.at = this.#endOfOther(start);
    }
    return undefined;
  }

  #endOfOther(start: number): number {
    const { html } = this;
    if (!startsComment(html, start)) return start + 1;
    const isCdata = this.#foreign.isCurrent && html.startsWith('<![CDATA[', start);
    return isCdata ? endAfter(html, ']]>', start) : endOfComment(html, start);
  }

  #skipRawText({ name, end }: Tag): void {
    const { html } = this;
    this.textEnd = endOfRawText(html, name, end);
    this.at = readTag(html, this.textEnd)?.end ?? html.length;
  }

  #skipTemplate(): void {
    let depth = 1;
    while (depth > 0) {
      const tag = this.#nextHtmlTag(this.html.length);
      if (!tag) return;
      if (tag.name === 'template') depth += tag.closing ? -1 : 1;
    }
  }
}
