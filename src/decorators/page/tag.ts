import type { Range } from './page.js';

export interface Tag extends Range {
  /** In lower case. */
  name: string;
  closing: boolean;
  selfClosing: boolean;
  /** Names and values as written: `[name, value, name, value, …]`. */
  attributes: string[];
}

const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER = 0x3e;

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c;
}

export function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

export function skipSpace(html: string, from: number): number {
  let at = from;
  while (at < html.length && isSpace(html.charCodeAt(at))) at++;
  return at;
}

/** The pattern must have the sticky flag. */
export function matchesAt(pattern: RegExp, html: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(html);
}

function endOfWord(html: string, from: number, stop: number, otherStop: number): number {
  let at = from;
  for (; at < html.length; at++) {
    const code = html.charCodeAt(at);
    if (code > GREATER) continue;
    if (code === GREATER || code === stop || code === otherStop || isSpace(code)) break;
  }
  return at;
}

/** Adds the attribute at `start` to the list, and gives its end. */
function readAttribute(html: string, start: number, attributes: string[]): number {
  const nameEnd = endOfWord(html, start + 1, SLASH, EQUALS);
  const name = html.slice(start, nameEnd);
  const afterName = skipSpace(html, nameEnd);
  if (html.charCodeAt(afterName) !== EQUALS) {
    attributes.push(name, '');
    return afterName;
  }

  const valueStart = skipSpace(html, afterName + 1);
  const quote = html[valueStart];
  if (quote === '"' || quote === "'") {
    const valueEnd = html.indexOf(quote, valueStart + 1);
    if (valueEnd === -1) return html.length;
    attributes.push(name, html.slice(valueStart + 1, valueEnd));
    return valueEnd + 1;
  }
  const valueEnd = endOfWord(html, valueStart, GREATER, GREATER);
  attributes.push(name, html.slice(valueStart, valueEnd));
  return valueEnd;
}

/** Reads the tag whose `<` is at `start`, by the HTML standard's rules. None if it never ends. */
export function readTag(html: string, start: number): Tag | undefined {
  const closing = html.charCodeAt(start + 1) === SLASH;
  const nameStart = start + (closing ? 2 : 1);
  let at = endOfWord(html, nameStart, SLASH, SLASH);
  const name = html.slice(nameStart, at).toLowerCase();
  const attributes: string[] = [];
  let selfClosing = false;

  while (at < html.length) {
    const code = html.charCodeAt(at);
    if (code === GREATER) return { name, closing, selfClosing, attributes, start, end: at + 1 };
    selfClosing = code === SLASH;
    at = selfClosing || isSpace(code) ? at + 1 : readAttribute(html, at, attributes);
  }
  return undefined;
}

export function attributeOf({ attributes }: Tag, lowerCaseName: string): string | undefined {
  for (let index = 0; index < attributes.length; index += 2) {
    const name = attributes[index] ?? '';
    if (name.length !== lowerCaseName.length) continue;
    if (name === lowerCaseName || name.toLowerCase() === lowerCaseName)
      return attributes[index + 1];
  }
  return undefined;
}

export function attributesOf({ attributes }: Tag): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let index = 0; index < attributes.length; index += 2) {
    pairs.push([attributes[index] ?? '', attributes[index + 1] ?? '']);
  }
  return pairs;
}
