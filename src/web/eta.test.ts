import { expect, test } from 'vitest';
import { testFolder } from '../../test/support/folders.js';
import { createRenderer } from './eta.js';

const render = (files, data = {}) => createRenderer(testFolder(files))('books/page', data);

test('an include sees its caller’s data and its own, which the caller does not see', () => {
  const files = {
    'books/page.eta': `<%~ include('_near', { b: 2 }) %>|<%~ include('/far') %>`,
    'books/_near.eta': `<%= it.a %><%= it.b %><%~ include('/far') %>`,
    'far.eta': '(<%= it.a %><%= it.b %>)',
  };
  expect(render(files, { a: '<' })).toBe('&lt;2(&lt;2)|(&lt;)');
});

test('indentation is dropped, and words stay apart', () => {
  const page = `<p>\n  <%= 'one' %>\n  <% if (true) { %>\n    two\n  <% } %>\n  <%= 3 %>\n  <% if (true) { %>four<% } %>`;
  expect(render({ 'books/page.eta': page })).toBe('<p>\n one two\n 3 four');
});
