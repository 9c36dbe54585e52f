import { expect, test } from 'vitest';
import { sourcesIn } from '../support/sources.js';

const views = sourcesIn('views', '.eta');

const linesWhere = (isAtFault: (line: string) => boolean) =>
  views.flatMap(({ file, text }) =>
    text.split(/\r?\n/).flatMap((line, index) => (isAtFault(line) ? `${file}:${index + 1}` : [])),
  );

const hasPath = (line: string) =>
  /(?:href|action|src)="\/|['`]\/[a-z]|`\$\{[^}]+\}\//.test(line.replace(/include\('[^']+'/g, ''));

test('no line of a view is longer than 100 characters', () => {
  expect(views.length).toBeGreaterThan(100);
  expect(linesWhere((line) => line.length > 100)).toEqual([]);
});

test('a view builds each path with a function', () => {
  const literals = ['<a href="/books">', "it.url('/books')", 'it.url(`${here}/edit`)'];
  expect(literals.filter(hasPath)).toEqual(literals);
  expect(linesWhere(hasPath)).toEqual([]);
});

test('every form that posts begins with its key, so that it acts once if sent twice', () => {
  const forms = views.flatMap(({ file, text }) =>
    [...text.matchAll(/<form((?:<%.*?%>|[^>])*)>\s*(.*)/g)]
      .filter(([, attributes]) => /method="post"/i.test(attributes))
      .map(([, , firstLine]) => ({ file, firstLine })),
  );
  expect(forms.length).toBeGreaterThan(60);
  expect(forms.filter(({ firstLine }) => !firstLine.startsWith('<%~ it.formKey('))).toEqual([]);
});
