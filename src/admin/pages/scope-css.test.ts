import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scopeCss } from './scope-css.js';

const IN = ':where(owner-page)';

test.each([
  ['p, ul > li {margin:0}', `${IN} p, ${IN} ul > li{margin:0}`],
  [
    'html, body.a p, :root, html > body {a:b}',
    'owner-page, owner-page.a p, owner-page, owner-page{a:b}',
  ],
  ['.wide p {a:b}', `${IN} .wide p, ${IN}.wide p{a:b}`],
  ['body-part {a:b}', `${IN} body-part{a:b}`],
  ['a:is(b, i)[title="x,{"] {a:b}', `${IN} a:is(b, i)[title="x,{"]{a:b}`],
  ['<!-- /* a, b { */ p {content:"}"} -->', `${IN} p{content:"}"}`],
  ['@media print {a {b:c} i {d:e}} u {f:g}', `@media print {${IN} a{b:c}${IN} i{d:e}}${IN} u{f:g}`],
  ['p {a:b; & i {c:d}} u {}', `${IN} p{a:b; & i {c:d}}${IN} u{}`],
  ['@keyframes k {from {a:b}}@page {size:a4}', '@keyframes k {from {a:b}}@page {size:a4}'],
  ['@import url(a.css?v=1) print;', '@import url(a.css?scoped=true&v=1) print;'],
  ["@import 'a.css';", "@import 'a.css?scoped=true';"],
  ['p {font:"open\n} a {b:c}', `${IN} p{font:"open\n}${IN} a{b:c}`],
  ['} a {b:c}', `}${IN} a{b:c}`],
])('%s', (css, scoped) => {
  expect(scopeCss(css)).toBe(scoped);
});

test('a rule is scoped and its declarations stay, whatever the rules before it hold', () => {
  const value = fc.constantFrom('red', '"}"', "'{'", 'url(a}.png)', '/* } */0', '\\}', '%1\\.');
  const rule = fc.tuple(fc.constantFrom('p', '@font-face', '@list l0:level1'), value);
  fc.assert(
    fc.property(fc.array(rule), value, (rules, last) => {
      const before = rules.map(([prelude, one]) => `${prelude} {a:${one}}`).join('\n');
      expect(scopeCss(`${before} nav {b:${last}}`)).toBe(`${scopeCss(before)}${IN} nav{b:${last}}`);
    }),
    { seed: 1 },
  );
});
