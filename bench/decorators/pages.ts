// A catalogue's list of books, as Eta source for a whole page and for the same body alone.
import { Eta } from 'eta';

const titles = ['Emma', 'The Dream of the Red Chamber', 'Middlemarch', 'Things Fall Apart'];
const authors = ['Jane Austen', 'Cao Xueqin', 'George Eliot', 'Chinua Achebe'];

export const head = `
<meta name="description" content="All the books of the library">
<link rel="stylesheet" href="/books.css">
`;

const row = `<tr>
  <td><a href="/books/<%= book.id %>" class="title"><%= book.title %></a></td>
  <td><%= book.author %></td>
  <td class="number"><%= book.year %></td>
  <td><span class="tag">On the shelf</span></td>
</tr>`;

export const body = `<h1><%= it.title %></h1>
<table class="books"><tbody>
<% for (const book of it.books) { %>
${row}
<% } %>
</tbody></table>
`;

const sidebar = '<ul><li><a href="/books/new">Add a book</a></li></ul>';

export function wholePage(contents: string): string {
  return `<!doctype html>
<html><head><title><%= it.title %></title>${head}</head>
<body class="list">${contents}</body>
</html>
`;
}

// Each makes the parser look closer: a comment, a script, a style or SVG may hide a tag.
const scriptedBody = `<!-- The list of books. <title> and <meta> mean nothing in here. -->
<header><svg viewBox="0 0 8 8"><title>Logo</title><path d="M0 0h8v8H0z"/></svg></header>
<style>.books td > a { font-weight: bold }</style>
<h1><%= it.title %></h1>
<table class="books"><tbody>
<% for (const book of it.books) { %>
<% if (book.id % 10 === 1) { %>
<!-- Rows from <%= book.id %> -->
<script>if (seen.length < 10) seen.push({ id: <%= book.id %>, html: '<b>new</b>' });</script>
<% } %>
${row}
<% } %>
</tbody></table>
<script src="/books.js" defer></script>
<script>document.write('<meta name="late" content="no">');</script>
`;

// It comes last, so that the parser must get through all of the body to reach it.
const block = `<content tag="sidebar">${sidebar}</content>`;

export const views = {
  plain: wholePage(body),
  block: wholePage(body + block),
  scripts: wholePage(scriptedBody),
  'scripts and block': wholePage(scriptedBody + block),
};

export function dataFor(kilobytes: number): object {
  const books = Array.from({ length: Math.round((kilobytes * 1000) / 182) }, (_, index) => ({
    id: index + 1,
    title: titles[index % titles.length],
    author: authors[index % authors.length],
    year: 1800 + (index % 200),
  }));
  return { title: 'Books', books };
}

/** Through a buffer, so that the string is in one piece, as Java's array of characters is. */
export function render(view: string, kilobytes: number): string {
  return Buffer.from(new Eta().renderString(view, dataFor(kilobytes))).toString();
}
