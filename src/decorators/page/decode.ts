import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import type { Page } from './page.js';
import { parseHtml } from './parse.js';

// Browsers look at 1 KiB, and start again if the tag comes later. Word puts it later.
const PRESCAN_BYTES = 64 * 1024;

function encodingNamed(label: string | undefined): string | undefined {
  if (!label) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** By the byte order mark, or by a first `<` that takes two bytes. */
function encodingByFirstBytes(bytes: Buffer): string | undefined {
  const first = bytes.toString('hex', 0, 3);
  if (first === 'efbbbf') return 'utf-8';
  if (/^(fffe|3c00)/.test(first)) return 'utf-16le';
  if (/^(feff|003c)/.test(first)) return 'utf-16be';
  return undefined;
}

function encodingByMetaTag(bytes: Buffer): string | undefined {
  const { declarations } = parseHtml(bytes.toString('latin1', 0, PRESCAN_BYTES));
  const encoding = encodingNamed(declarations.find(({ kind }) => kind === 'charset')?.value);
  // A tag that was readable as Latin-1 is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

function encodingOf(bytes: Buffer, charset: string | undefined): string {
  const stated = encodingByFirstBytes(bytes) ?? encodingNamed(charset);
  if (stated && stated !== 'utf-8') return stated;
  // File servers label every HTML file UTF-8, so trust that only if the bytes are valid.
  const fitsUtf8 = isUtf8(bytes);
  if (stated && fitsUtf8) return stated;
  return encodingByMetaTag(bytes) ?? (fitsUtf8 ? 'utf-8' : 'windows-1252');
}

/** The text of a page. `charset` is what its Content-Type says, if anything. */
export function decode(bytes: Buffer, charset?: string): string {
  const encoding = encodingOf(bytes, charset);
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node's decoder reads windows-1252 as Latin-1 and loses curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Parses HTML text, or the bytes of an HTML file in any encoding that browsers know. */
export function parsePage(source: string | Uint8Array, options: { charset?: string } = {}): Page {
  if (typeof source === 'string') return parseHtml(source);
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength);
  return parseHtml(decode(bytes, options.charset));
}
