import { Properties, type Declaration } from './page.js';
import type { Scanner } from './scanner.js';
import { attributeOf, attributesOf, type Tag } from './tag.js';

const charsetInContentType = /charset\s*=\s*["']?([^\s"';]+)/i;

export function charsetOf(contentType: string): string | undefined {
  return charsetInContentType.exec(contentType)?.[1];
}

/** Takes a page's properties from its tags. */
export class Extractor {
  readonly properties = new Properties();
  readonly declarations: Declaration[] = [];
  #hasSeenTitle = false;

  constructor(readonly scanner: Scanner) {}

  /** Reads a tag. True if the source from it to the scanner's offset is cut out of the page. */
  consume(tag: Tag): boolean {
    switch (tag.name) {
      case 'html':
      case 'body':
        if (!tag.closing) this.#readAttributes(tag);
        return true;
      case 'head':
        return true;
      case 'title':
        if (!tag.closing) this.#readTitle(tag);
        return true;
      case 'meta':
        this.#readMeta(tag);
        return false;
      case 'content':
        return !tag.closing && this.#readBlock(tag);
      case 'parameter':
        return tag.closing || this.#readParameter(tag);
      case 'frameset':
        this.properties.add('frameset', 'true');
        return false;
      default:
        return false;
    }
  }

  #readAttributes(tag: Tag): void {
    for (const [name, value] of attributesOf(tag)) {
      if (tag.name === 'body') this.properties.add(`body.${name}`, value);
      else if (name.toLowerCase() !== 'title') this.properties.add(name, value);
    }
  }

  #readTitle(tag: Tag): void {
    if (this.#hasSeenTitle) return;
    this.#hasSeenTitle = true;
    const title = this.scanner.html.slice(tag.end, this.scanner.textEnd).trim();
    if (title) this.properties.add('title', title);
  }

  #readMeta(tag: Tag): void {
    const charset = attributeOf(tag, 'charset');
    if (charset !== undefined) this.#declare('charset', charset, tag);
    const content = attributeOf(tag, 'content');
    if (content === undefined) return;

    const name = attributeOf(tag, 'name');
    const property = attributeOf(tag, 'property');
    const header = attributeOf(tag, 'http-equiv');
    if (name) this.properties.add(`meta.${name}`, content);
    if (property) this.properties.add(`meta.${property}`, content);
    if (header) this.properties.add(`meta.http-equiv.${header}`, content);

    const kind = name?.toLowerCase();
    if (charset !== undefined) return;
    if (kind === 'viewport' || kind === 'decorator') {
      this.#declare(kind, content, tag);
    } else if (header?.toLowerCase() === 'content-type') {
      this.#declare('charset', charsetOf(content) ?? '', tag);
    }
  }

  #declare(kind: Declaration['kind'], value: string, { start, end }: Tag): void {
    const source = this.scanner.html.slice(start, end);
    this.declarations.push({ kind, value: value.trim(), start, end, source });
  }

  #readParameter(tag: Tag): boolean {
    const name = attributeOf(tag, 'name');
    if (name) this.properties.add(`page.${name}`, attributeOf(tag, 'value') ?? '');
    return Boolean(name);
  }

  #readBlock(tag: Tag): boolean {
    const name = attributeOf(tag, 'tag');
    if (!name) return false;
    const end = tag.selfClosing ? tag.end : this.#skipBlock();
    this.properties.append(`page.${name}`, this.scanner.html.slice(tag.end, end));
    return true;
  }

  /** Gives the end of a block's contents. One that is never closed ends with the head or body. */
  #skipBlock(): number {
    let depth = 1;
    const next = (): Tag | undefined => this.scanner.nextByCheckpoints() ?? this.scanner.next();
    for (let tag = next(); tag; tag = next()) {
      if (tag.name === 'content' && !tag.selfClosing) depth += tag.closing ? -1 : 1;
      const endsSection = tag.closing && (tag.name === 'head' || tag.name === 'body');
      if (depth === 0 || endsSection) return tag.start;
    }
    return this.scanner.html.length;
  }
}
