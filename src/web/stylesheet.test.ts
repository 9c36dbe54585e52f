import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { shippedStylesheet } from './stylesheet.js';

const sources = readdirSync('styles').filter((name) => name.endsWith('.css'));

test('each file of styles/ has two digits before its name, which give its place in the cascade', () => {
  expect(sources.filter((name) => !/^\d\d-/.test(name))).toEqual([]);
});

test('the stylesheet has every file of styles/, from the tokens to the rules for paper', () => {
  const whole = shippedStylesheet();
  const placeOf = (name: string) => whole.indexOf(readFileSync(`styles/${name}`, 'utf8'));
  const places = sources.map(placeOf);
  expect(places).not.toContain(-1);
  expect(placeOf('10-tokens.css')).toBe(0);
  expect(placeOf('90-print.css')).toBe(Math.max(...places));
});
