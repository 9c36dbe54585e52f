import { SaxesParser } from 'saxes';

export interface XmlElement {
  name: string;
  namespace: string;
  attributes: Record<string, string>;
  text: string;
}

/** A document's elements by their local names. It throws unless the XML is well formed. */
export function readXml(xml: string) {
  const elements: XmlElement[] = [];
  const open: XmlElement[] = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ local, uri, attributes }) => {
    const pairs = Object.values(attributes).map(({ name, value }) => [name, value]);
    open.push({ name: local, namespace: uri, attributes: Object.fromEntries(pairs), text: '' });
    elements.push(open.at(-1)!);
  });
  parser.on('text', (text) => open.forEach((element) => (element.text += text)));
  parser.on('closetag', () => void open.pop());
  parser.write(xml).close();

  const all = (name: string) => elements.filter((element) => element.name === name);
  const texts = (name: string) => all(name).map(({ text }) => text.trim().replace(/\s+/g, ' '));
  return { xml, root: elements[0], all, texts, text: (name: string) => texts(name)[0] };
}
