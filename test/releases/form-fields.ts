import { dirname, resolve, sep } from 'node:path';
import { z } from 'zod';
import { sourcesIn } from '../support/sources.js';

// The record keeps the labels that it had when each field was released.
const RELEASED_AS = {
  preferences: 'library',
  imports: 'exchange',
  exports: 'exchange',
  'calendar-feed': 'lending',
  desk: 'lending',
  holds: 'lending',
  loans: 'lending',
  overview: 'lending',
  rules: 'lending',
};

function featureOf(file: string): string {
  const [, area, feature = area] = dirname(file).split(sep);
  return RELEASED_AS[feature] ?? feature;
}

/** The names that a schema reads, through its transforms and each of its alternatives. */
function namesIn(schema: unknown): string[] {
  if (schema instanceof z.ZodObject) return Object.keys(schema.shape);
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(namesIn);
  if (schema instanceof z.ZodPipe) return [schema.in, schema.out].flatMap(namesIn);
  return schema instanceof z.ZodCatch ? namesIn(schema.unwrap()) : [];
}

async function inSchemas(): Promise<string[]> {
  const files = [...sourcesIn('src', `${sep}schema.ts`), ...sourcesIn('src', `${sep}form.ts`)];
  const fields = [];
  for (const { file } of files) {
    const exported = Object.values(await import(resolve(file)));
    const names = exported.flatMap((value) => namesIn(value.schema ?? value));
    fields.push(...names.map((name) => `${featureOf(file)} ${name}`));
  }
  return fields;
}

/** A file, a button or a hidden field such as `back` is read with no schema. */
function inViews(): string[] {
  const naming =
    /(?:<(?:input|button|select|textarea)\b[^>]*?\bname="|\bname: '|\bfield\(')([\w-]+)['"]|names: \[([^\]]+)\]/g;
  return sourcesIn('views', '.eta').flatMap(({ file, text }) =>
    [...text.matchAll(naming)]
      .flatMap(([, one, several]) => one ?? several.match(/\w+/g))
      .map((name) => `${featureOf(file)} ${name}`),
  );
}

/** Each field of a form or a query string, after the name of its feature. */
export async function formFields(): Promise<string[]> {
  return [...(await inSchemas()), ...inViews()];
}
