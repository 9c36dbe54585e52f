import type { testClient } from './client.js';
import { readPage } from './page.js';

type Client = ReturnType<typeof testClient>;
type Page = Awaited<ReturnType<Client['get']>>;

/** What a browser would send of the page's form that has `seen`, with its boxes and selects. */
export function sentBy(page: Page): Record<string, string | string[]> {
  const form = page.body.split('<form').find((part) => part.includes('name="seen"')) ?? '';
  const { all, values } = readPage(form);
  const fields: Record<string, string | string[]> = values();

  const boxes = all('input').filter(({ type }) => type === 'checkbox');
  for (const { name } of boxes) {
    const ticked = boxes.filter((box) => box.name === name && 'checked' in box);
    fields[name] = ticked.map(({ value = 'on' }) => value);
  }
  for (const [select, name] of form.matchAll(/<select[^>]* name="(\w+)".*?<\/select>/gs)) {
    const options = readPage(select).all('option');
    fields[name] = (options.find((option) => 'selected' in option) ?? options[0]).value;
  }
  return fields;
}
