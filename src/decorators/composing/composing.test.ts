import view from '@fastify/view';
import { Eta } from 'eta';
import { describe, expect, test } from 'vitest';
import {
  decoratedApp,
  folderOf,
  labelled,
  wholeLayout,
} from '../../../test/support/decorated-app.js';

const within = (parent, name) =>
  `<head><meta name="decorator" content="${parent}"></head><body>${name}[<%~ it.page.body %>]`;
const panel = '(<%~ it.page.title %>|<%~ it.page.property("tone") %>|<%~ it.page.body %>)';

describe('a decorator', () => {
  test('sees the locals, which may come late', async () => {
    const locals = async (request) => ({ url: request.url });
    const { text } = await decoratedApp(
      { 'main.eta': '<%= it.url %><%= it.absent %>' },
      { locals },
    );
    expect(await text('x', '/here')).toBe('/here');
  });

  test('gets the page’s block, or else its own default', async () => {
    const { text } = await decoratedApp({ 'main.eta': '<%~ it.page.property("page.nav", "-") %>' });
    expect(await text('<content tag="nav">links</content>')).toBe('links');
    expect(await text('x')).toBe('-');
  });

  test('gets a block byte for byte, once', async () => {
    const main = '<%~ it.page.property("page.x") %>|<%~ it.page.body %>';
    const { text } = await decoratedApp({ 'main.eta': main });
    const inner = '<!--c--><script>1<2</script>';
    expect(await text(`<content tag=x>${inner}</content>`)).toBe(`${inner}|`);
  });

  test('writes a quote into an attribute safely', async () => {
    const main = '<body<%~ it.page.attribute("body.data-app") %>>';
    const { text } = await decoratedApp({ 'main.eta': main });
    expect(await text(`<body data-app='a"b'>`)).toBe('<body data-app="a&quot;b">');
  });

  test('includes partials from beside it, or from the top', async () => {
    const { text } = await decoratedApp(
      {
        'shop/main.eta': '<%~ include("./_near", { n: 1 }) %><%~ include("/partials/far") %>',
        'shop/_near.eta': 'near<%= it.n %>',
        'partials/far.eta': '+<%~ it.page.body %>',
      },
      { mappings: { '/*': 'shop/main' } },
    );
    expect(await text('x')).toBe('near1+x');
  });

  test('and the page share one charset, UTF-8, and one viewport, the page’s', async () => {
    const tags = (charset, width) =>
      `<meta charset=${charset}><meta name=viewport content=${width}>`;
    const main = `<head>${tags('utf-8', 1)}<%~ it.page.head %></head>`;
    const { text } = await decoratedApp({ 'main.eta': main });
    expect(await text(`<head>${tags('koi8-r', 2)}`)).toBe(`<head>${tags('utf-8', 2)}</head>`);
  });
});

describe('a chain', () => {
  test('applies innermost first, and keeps what the inner one did not write out', async () => {
    const main = `${wholeLayout}<%~ it.page.property("page.nav") %>`;
    const mappings = { '/*': ['admin', 'main'] };
    const { text } = await decoratedApp({ 'main.eta': main, ...labelled('admin') }, { mappings });
    expect(await text('<head><title>t</title><link></head>x<content tag=nav>n</content>')).toBe(
      '<!doctype html><html><head><title>t</title><link></head>' +
        '<body><main>admin[x]</main></body></html>n',
    );
  });

  test.each(['admin', ['admin', 'main']])('%s reaches a named parent once', async (choice) => {
    const files = { ...labelled('main'), 'admin.eta': within('main', 'admin') };
    const { text } = await decoratedApp(files, { mappings: { '/*': choice } });
    expect(await text('x')).toBe('main[admin[x]]');
  });

  test('does not take the page’s own meta tag for a parent', async () => {
    const admin = '<head><%~ it.page.head %><meta name=decorator content="<%= it.outer %>">';
    const files = { ...labelled('main'), 'admin.eta': `${admin}<body>admin` };
    const { text } = await decoratedApp(files, { locals: () => ({ outer: 'main' }) });
    expect(await text('<head><meta name=decorator content=admin>')).toBe('main[admin]');
  });

  test.each([
    [{ 'main.eta': within('a', 'main'), 'a.eta': within('main', 'a') }, /cycle: a → main → a/],
    [{ 'main.eta': within('nosuch', 'main') }, /Unknown decorator "nosuch", named by .*main.eta/],
    [labelled('other'), /Unknown decorator "main", named by "\/\*"/],
    [{ 'main.eta': '<% if ( %>' }, /main.eta is broken/],
    [{ ...labelled('main'), 'decorators.json': '{' }, /decorators.json is not valid JSON/],
  ])('a fault in %o stops the start', async (files, message) => {
    await expect(decoratedApp(files)).rejects.toThrow(message);
  });

  test('a route that names an unknown decorator stops the start', async () => {
    const { app } = await decoratedApp(labelled('main'));
    app.get('/a', { config: { decorator: 'nosuch' } }, () => 'x');
    await expect(app.ready()).rejects.toThrow('Unknown decorator "nosuch", named by the route /a');
  });

  test('longer than 16 is refused', async () => {
    const names = Array.from({ length: 17 }, (_, index) => `d${index}`);
    const { text } = await decoratedApp(labelled(...names), { mappings: { '/*': names } });
    expect(await text('x')).toContain('more than 16 deep');
  });

  test('can be rendered by another engine, which may be asynchronous and name a parent', async () => {
    const parent = (name) => (name === 'admin' ? '<html decorator=main>' : '');
    const render = async (name, { page }) => `${parent(name)}${name}{${page.body}}`;
    const { text } = await decoratedApp(
      {},
      { root: undefined, render, mappings: { '/*': 'admin' } },
    );
    expect(await text('x')).toBe('main{admin{x}}');
  });
});

describe('a panel', () => {
  const files = { ...labelled('main'), 'panel.eta': panel };

  test('is applied from a decorator, by name or file, with parameters that stay text', async () => {
    const main =
      '<% const html = capture(() => { %><script>1</script><% }) %>' +
      '<%~ it.applyDecorator("panel", html, { title: "<b>", tone: 3 }) %>' +
      '<%~ it.applyDecorator("/panel.eta", "<title>Own</title>y") %>';
    const { text } = await decoratedApp({ ...files, 'main.eta': main });
    expect(await text('x')).toBe('(&lt;b&gt;|3|<script>1</script>)(Own||y)');
  });

  test('is applied from a view or a reply, sees the locals, and gives only its body', async () => {
    const box =
      '<html><head><title>no</title></head><body><%= it.site %>:<%~ it.page.body %></body>';
    const locals = () => ({ site: 'Elm' });
    const { app, text } = await decoratedApp({ ...files, 'box.eta': box }, { locals });
    const root = folderOf({ 'home.eta': '<%~ it.applyDecorator("box", "y") %>' });
    await app.register(view, { engine: { eta: new Eta() }, root });
    app.get('/view', (_, reply) => reply.view('home.eta'));
    app.get('/reply', (_, reply) => reply.applyDecorator('box', 'z'));

    expect(await text('', '/view')).toBe('main[Elm:y]');
    expect(await text('', '/reply')).toBe('Elm:z');
  });

  test.each([
    ['nosuch', 'Unknown decorator \\"nosuch\\", named by \\"main\\"'],
    ['main', 'cycle: main → main'],
  ])('called %s gives an error that names it', async (name, message) => {
    const { show } = await decoratedApp({ 'main.eta': `<%~ it.applyDecorator("${name}", "") %>` });
    const answer = await show('x');
    expect(answer.statusCode).toBe(500);
    expect(answer.body).toContain(message);
  });

  test('is applied by a tag only on a route that allows it', async () => {
    const html =
      '<APPLY-DECORATOR name=panel title="A &amp; B" tone=warm>1' +
      '<apply-decorator name="panel">2</apply-decorator></APPLY-DECORATOR><!--<apply-decorator>-->';
    const { app, text } = await decoratedApp(files);
    const config = { inlineDecorators: true };
    app.get('/own', { config }, (_, reply) => reply.type('text/html').send(Buffer.from(html)));

    expect(await text('', '/own')).toBe('main[(A &amp; B|warm|1(||2))<!--<apply-decorator>-->]');
    expect(await text(html)).toBe(`main[${html}]`);
  });

  test('whose tag is misspelt or left open loses nothing', async () => {
    const { text, logged } = await decoratedApp(files, { inlineDecorators: true });
    const html =
      '<body><apply-decorator name=pane>1</apply-decorator><apply-decorator name=panel>2';
    expect(await text(`${html}</body>`)).toBe('main[1(||2)]');
    expect(logged).toEqual([expect.stringContaining('"pane"')]);
  });
});
