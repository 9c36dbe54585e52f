import { escapeXml, type Attributes } from './xml.js';

export const XML_TYPE = 'text/xml; charset=utf-8';
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** An attribute that is undefined is left out. */
export function startTag(name: string, attributes: Attributes = {}): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXml(value)}"`,
  );
  return `<${name}${pairs.join('')}>`;
}

/** `children` are XML already. */
export function element(name: string, children: string[], attributes?: Attributes): string {
  return `${startTag(name, attributes)}\n${children.join('')}</${name}>\n`;
}

/** Nothing, if there is no text. */
export function textElement(
  name: string,
  text: string | number | null | undefined,
  attributes?: Attributes,
): string {
  if (text === null || text === undefined) return '';
  return `${startTag(name, attributes)}${escapeXml(String(text))}</${name}>\n`;
}

/** One for each entry, named by its key. */
export function textElements(texts: Record<string, string | number | undefined>): string[] {
  return Object.entries(texts).map(([name, text]) => textElement(name, text));
}

/** The attributes that say where a namespace's schema is. */
export function schemaLocation(namespace: string, schema: string): Attributes {
  return {
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:schemaLocation': `${namespace} ${schema}`,
  };
}
