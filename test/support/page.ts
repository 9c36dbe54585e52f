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

const attributesOf = (node: Node) => Object.fromEntries(node.attrs!.map((a) => [a.name, a.value]));

function matching(selector: string) {
  const [tag, className] = selector.split('.');
  return (node: Node) =>
    node.tagName &&
    (!tag || node.tagName === tag) &&
    (!className || attributesOf(node).class?.split(' ').includes(className));
}

/** A page as a browser would read it. */
export function readPage(html: string) {
  let nodes: Node[] | undefined;

  /** Elements by `tag`, `.class` or `tag.class`, or inside such: their attributes and text. */
  function all(selector: string): Record<string, string>[] {
    const [outer, ...inner] = selector.split(' ');
    let found = (nodes ??= below(parse(html) as Node)).filter(matching(outer));
    for (const part of inner)
      found = found.flatMap((node) => below(node).slice(1)).filter(matching(part));
    return found.map((node) => ({
      ...attributesOf(node),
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
