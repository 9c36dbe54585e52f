// Reads a page's forms as a browser would send them.
import { parse } from 'parse5';
import { below, rawText, type Node } from './page.js';

const attributesOf = (node: Node): Record<string, string> =>
  Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));

function valuesOf(control: Node): string[] {
  const { type, value, checked } = attributesOf(control);
  if (control.tagName === 'textarea') return [rawText(control)];
  if (control.tagName === 'select') {
    const options = below(control).filter(({ tagName }) => tagName === 'option');
    const chosen = options.find((option) => 'selected' in attributesOf(option)) ?? options[0];
    return chosen ? [attributesOf(chosen).value ?? rawText(chosen)] : [];
  }
  if (control.tagName === 'button' || type === 'file') return [];
  if (type === 'checkbox' || type === 'radio') return checked === undefined ? [] : [value ?? 'on'];
  return [value ?? ''];
}

/** What each button of the page posts, and to where. */
export function postsOf(html: string) {
  const nodes = below(parse(html) as Node);
  const controls = nodes.filter(({ tagName = '' }) =>
    /^(input|select|textarea|button)$/.test(tagName),
  );
  const forms = nodes.filter((node) => attributesOf(node).method === 'post');

  return forms.flatMap((form) => {
    const { id, action } = attributesOf(form);
    const inside = new Set(below(form));
    const own = controls.filter((control) => {
      const { form: owner, disabled } = attributesOf(control);
      return disabled === undefined && (owner ? owner === id : inside.has(control));
    });
    const fields: Record<string, string[]> = {};
    for (const control of own) {
      const { name } = attributesOf(control);
      for (const value of name ? valuesOf(control) : []) (fields[name] ??= []).push(value);
    }
    return own
      .filter((control) => control.tagName === 'button' && attributesOf(control).type !== 'button')
      .map((button) => {
        const { name, value = '', formaction } = attributesOf(button);
        return {
          button: rawText(button).replace(/\s+/g, ' ').trim(),
          action: formaction ?? action,
          fields: { ...fields, ...(name && { [name]: [value] }) },
        };
      });
  });
}

/** The first that posts to a route such as `/books/:id`, or the one with that button. */
export function postTo(page: { body: string }, route: string, button?: string) {
  const pattern = new RegExp(
    `^${route.replace(':key', '[\\w-]+').replace(/:\w+/g, '\\d+')}(\\?|$)`,
  );
  const posts = postsOf(page.body);
  const found = posts.find(
    (post) => pattern.test(post.action) && post.button.includes(button ?? ''),
  );
  if (found) return found;
  const seen = posts.map((post) => `${post.button}: ${post.action}`).join(', ');
  throw new Error(`The page has no form for ${route}, only: ${seen}`);
}

/** Fills in a page's form, and presses its button. */
export function submit(client, page: { body: string }, route: string, typed = {}, button?: string) {
  const { action, fields } = postTo(page, route, button);
  return client.post(action, { ...fields, ...typed });
}
