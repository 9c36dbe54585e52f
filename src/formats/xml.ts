import { SaxesParser } from 'saxes';
import { Invalid, TooLarge } from '../base/errors.js';
import { FILE_LIMITS } from './sheet.js';

const MAX_DEPTH = 64;
const FORBIDDEN = /(?![\t\n\r])\p{Cc}/gu;

export type Attributes = Record<string, string | undefined>;

/** Element names come without their prefix. */
export interface XmlHandler {
  open?(name: string, attributes: Attributes, line: number): void;
  /** For text that has elements in its midst. */
  text?(piece: string): void;
  /** `text` is what stands between this end tag and the tag before it. */
  close?(name: string, text: string): void;
}

export interface XmlReader {
  write(piece: string): void;
  end(): void;
}

/** Reads XML in bounded memory. It expands no entities but the five of XML, and fetches nothing. */
export function createXmlReader(handler: XmlHandler): XmlReader {
  const parser = new SaxesParser();
  let text = '';
  let depth = 0;
  let sinceLastTag = 0;
  const addText = (piece: string) => {
    text += piece;
    handler.text?.(piece);
  };

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) parser.fail('elements are nested too deeply.');
    text = '';
    sinceLastTag = 0;
    handler.open?.(localName(tag.name), tag.attributes, parser.line);
  });
  parser.on('closetag', (tag) => {
    depth--;
    handler.close?.(localName(tag.name), text);
    text = '';
    sinceLastTag = 0;
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) throw new Invalid('sheets.xmlEntities');
  });
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new Invalid('sheets.brokenXml', { line: parser.line, cause });
  });

  return {
    write(piece) {
      if (sinceLastTag > FILE_LIMITS.record) {
        throw new TooLarge('sheets.recordTooLong', { line: parser.line });
      }
      sinceLastTag += piece.length;
      // XML forbids control characters, but library systems write them all the same.
      parser.write(piece.replace(FORBIDDEN, ''));
    },
    end: () => void parser.close(),
  };
}

/** XML allows none of these, not even escaped. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeXml(text: string): string {
  return text.replace(UNWRITABLE, '').replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
