import fc from 'fast-check';
import { parse, serialize } from 'parse5';
import { expect, test } from 'vitest';
import { parsePage } from '../index.js';

const HTML = 'http://www.w3.org/1999/xhtml';

const join = (parts) => parts.join('');
const sequence = (...parts) => fc.tuple(...parts).map(join);
const several = (part, maxLength = 6) => fc.array(part, { maxLength }).map(join);
const optional = (...texts) => fc.constantFrom('', ...texts);

const word = fc.constantFrom('a', 'b', 'Émile', '書', 'x y');
const decoy = several(
  fc.constantFrom(
    ...['<title>no</title>', '<body class=no>', '</body>', '</html>', '</head>', '<svg>'],
    ...['<meta name=a content=no>', '>', '<', '=', ' ', '-', '<p>', '<!--'],
  ),
  3,
);
const meta = fc
  .tuple(fc.constantFrom('meta', 'META'), fc.constantFrom('a', 'b'), word, optional('/', ' '))
  .map(([tag, name, content, end]) => `<${tag} name=${name}\ncontent = "${content}"${end}>`);
const title = word.map((text) => `<TITLE lang=en>${text}</title >`);
const hidden = fc.oneof(
  decoy.map((text) => `<!-- ${text} -->`),
  decoy.map((text) => `<script>${text}</script>`),
  decoy.map((text) => `<script><!--<script>${text}</script>--></SCRIPT>`),
  decoy.map((text) => `<style media='>'>${text}</style>`),
  decoy.map((text) => `<noscript>${text}</noscript>`),
  sequence(meta, title).map((tags) => `<template>${tags}</template>`),
  fc.constantFrom('<!-->', '<!--a--!>', '<![if !IE]>', '<?php ?>'),
);
const inHead = fc.oneof(meta, title, hidden, fc.constantFrom('\n', '<link rel=a>'));
const inBody = fc.oneof(
  word,
  meta,
  title,
  hidden,
  decoy.map((text) => `<textarea>${text}</textarea>`),
  decoy.map((text) => `<a title="${text}" href='${text}'>it's</a>`),
  decoy.map((text) => `<svg><title>icon</title><![CDATA[${text}]]><path/></svg>`),
  meta.map((tag) => `<svg><foreignObject><p>${tag}</p></foreignObject><title>icon</title></svg>`),
  fc.constantFrom('<p>', '</p>', '<br/>', ' 1 < 2 ', '="', "='", '<i a=b"c>', '<body id=late>'),
  fc.constantFrom('<svg><g><b>out</b>', '<math><mi>x</mi></math>', '<header>', '</head>', '<svg/>'),
);
const pages = sequence(
  fc.constantFrom('<!doctype html>', '<!DOCTYPE html>\n<html lang=en>', '<!--c--><html>'),
  optional('<head>'),
  several(inHead),
  optional('</head>', '</head>\n'),
  fc.constantFrom('<body>', '<BODY class="a>b">', '<hr>'),
  several(inBody, 10),
  optional('</body>', '</body></html>', '</body>late</html>', '</html><script>late</script>'),
);

function elements(node, name) {
  return (node.childNodes ?? []).flatMap((child) => [
    ...(child.tagName === name && child.namespaceURI === HTML ? [child] : []),
    ...elements(child, name),
  ]);
}

function asParse5Sees(html) {
  const document = parse(html);
  const [body] = elements(document, 'body');
  const titles = elements(document, 'title');
  const properties = {};
  if (titles[0]) properties.title = titles[0].childNodes[0].value;
  for (const { attrs } of elements(document, 'meta')) {
    properties[`meta.${attrs[0].value}`] ??= attrs[1].value;
  }
  for (const { name, value } of elements(document, 'html')[0].attrs) properties[name] = value;
  for (const { name, value } of body.attrs) properties[`body.${name}`] = value;
  for (const one of titles) {
    one.parentNode.childNodes = one.parentNode.childNodes.filter((node) => node !== one);
  }
  return { properties, body: serialize(body) };
}

test('the title, meta tags and body of generated pages are those that parse5 finds', () => {
  fc.assert(
    fc.property(pages, (html) => {
      const expected = asParse5Sees(html);
      const page = parsePage(html);
      const [body] = elements(parse(`<!doctype html><body>${page.body}`), 'body');
      expect(page.properties).toEqual(expected.properties);
      expect(serialize(body)).toBe(expected.body);
    }),
    { seed: 20_250_101, numRuns: 2000 },
  );
});

test('the title that a soup of tags and punctuation gives is the one that parse5 finds', () => {
  const bits = ['<a', '<b ', '>', '"', "'", '=', ' ', '/', '<', '<!--', '-->', '<!', '</', 'x'];
  const tags = ['<title>t</title>', '<script>', '</script>', '<style>', '</style>', '<textarea>'];
  const soup = fc.array(fc.constantFrom(...bits, ...tags), { maxLength: 16, size: 'max' });
  fc.assert(
    fc.property(soup.map(join), (text) => {
      const html = `<body>${text}<title>last</title>`;
      const [first] = elements(parse(html), 'title');
      expect(parsePage(html).title).toBe(first?.childNodes[0].value ?? '');
    }),
    { seed: 7, numRuns: 5000 },
  );
});

test('a block ends at the same place whether its tags are searched for or all read', () => {
  const block = optional('<content tag=b>', '</content>', '</CONTENT >', '<content/>');
  const inBlock = several(fc.oneof(inBody, block, decoy), 10);
  fc.assert(
    fc.property(inBlock, optional('</body></html>'), (markup, end) => {
      // In a head, every tag is read.
      const [searched, read] = ['<body>', '<head>'].map((start) =>
        parsePage(`${start}<content tag=a>${markup}</content>after${end}`).property('page.a'),
      );
      expect(searched).toBe(read);
    }),
    { seed: 7, numRuns: 3000 },
  );
});
