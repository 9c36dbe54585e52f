import { parse } from 'parse5';

export type Node = {
  tagName?: string;
  attrs?: { name: string; value: string }[];
  value?: string;
  childNodes?: Node[];
};

export const below = (node: Node): Node[] => [node, ...(node.childNodes ?? []).flatMap(below)];
export const rawText = (node: Node) =>
  below(node).reduce((text, { value }) => text + (value ?? ''), '');

/** A page as a browser would read it. */
export function readPage(html: string) {
  let nodes: Node[] | undefined;

  /** Elements by `tag`, `.class` or `tag.class`: the attributes and the text of each. */
  function all(selector: string): Record<string, string>[] {
    const [tag, className] = selector.split('.');
    return (nodes ??= below(parse(html) as Node))
      .filter((node) => node.tagName && (!tag || node.tagName === tag))
      .map((node) => ({ node, ...Object.fromEntries(node.attrs!.map((a) => [a.name, a.value])) }))
      .filter((found) => !className || found.class?.split(' ').includes(className))
      .map(({ node, ...attributes }) => ({
        ...attributes,
        text: rawText(node).replace(/\s+/g, ' ').trim(),
        rawText: rawText(node),
      }));
  }

  const texts = (selector: string) => all(selector).map(({ text }) => text);

  return {
    all,
    texts,
    title: () => texts('title')[0],
    text: () => texts('body')[0],
    notice: () => texts('.notice')[0],
    link: (text: string) => all('a').find((link) => link.text === text)?.href,

    /** The message at each refused field, by the field's name. */
    fieldErrors: () =>
      Object.fromEntries(all('p.field-error').map(({ id, text }) => [id?.slice(6, -6), text])),

    /** What the page's forms hold. */
    values: () =>
      Object.fromEntries([
        ...all('input')
          .filter((input) => input.name && input.value !== undefined)
          .map(({ name, value }) => [name, value]),
        ...all('textarea').map(({ name, rawText }) => [name, rawText]),
      ]),
  };
}
