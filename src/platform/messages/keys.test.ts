import { expect, test } from 'vitest';
import { sourcesIn, templates } from '../../../test/support/sources.js';
import { readCatalogue } from './translator.js';

const keys = [...readCatalogue('en').keys()];
const features = new Set(keys.map((key) => key.split('.')[0]));
const sources = [...sourcesIn('src', '.ts'), ...templates()];
const code = sources.map(({ text }) => text).join('\n');

const found = (pattern: RegExp, text = code) =>
  [...text.matchAll(pattern)].map((match) => match[1]);
const isOfAFeature = (name: string) => features.has(name.split('.')[0]);

const QUOTED = /'([\w.-]+)'/g;
const quoted = new Set(found(QUOTED));
const words = new Set([...quoted, ...found(/(\w+)\??[:,]/g)]);

/** A key that is put together, such as `copies.states.${state}`, as a pattern. */
const patterns = found(/`(\w+\.[\w.]*\$\{[^`]+)`/g)
  .filter(isOfAFeature)
  .map((template) => template.replaceAll(/\$\{[^}]*\}/g, '*').replaceAll('.', '\\.'))
  .map((template) => new RegExp(`^${template.replaceAll('*', '(.+)')}$`));

// A form or a chart is given the beginning of its keys.
const SCOPED = /^(.+?)\.(?:(?:fields|fieldsOf|hints)\.\w+|title|count|summary)$/;
const scopes = new Set(found(/(?:scope: |Form\(\s*|SCOPE = )'([\w.]+)'/g));

function isUsed(key: string): boolean {
  if (quoted.has(key) || scopes.has(SCOPED.exec(key)?.[1])) return true;
  const isNamed = (part) => words.has(part) || part.split('.').every((word) => words.has(word));
  return patterns.some((pattern) => pattern.exec(key)?.slice(1).every(isNamed));
}

test('every key that the source or a view names is in the catalogue', () => {
  // Stores name their columns in the same way, and jobs have such names too.
  const jobs = found(/jobs\.\w+(?:<[^(]*>)?\(\s*'([\w.-]+)'/g);
  const named = sources
    .filter(({ file }) => !/store\.ts$|^src.platform.db/.test(file))
    .flatMap(({ text }) => found(QUOTED, text))
    .filter((name) => /\.\w/.test(name) && isOfAFeature(name) && !jobs.includes(name))
    .filter((name) => !/\.(css|js)$/.test(name));
  const called = found(/\b(?:t|notice|Invalid|Conflict|NotFound|Forbidden)\(\s*'(\w+\.[\w.-]+)'/g);

  expect(called.length).toBeGreaterThan(100);
  expect(called.filter((key) => !keys.includes(key))).toEqual([]);
  expect(named.filter((name) => !keys.some((key) => `${key}.`.startsWith(`${name}.`)))).toEqual([]);
  expect(patterns.filter((pattern) => !keys.some((key) => pattern.test(key)))).toEqual([]);
});

test('every key in the catalogue is used', () => {
  expect(isUsed('copies.states.mislaid')).toBe(false);
  expect(keys.filter((key) => !isUsed(key))).toEqual([]);
});
