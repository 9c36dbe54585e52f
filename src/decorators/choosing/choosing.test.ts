import { describe, expect, test } from 'vitest';
import { decoratedApp, labelled } from '../../../test/support/decorated-app.js';
import {
  cookieMapper,
  defaultMappers,
  printableMapper,
  queryMapper,
  userAgentMapper,
} from '../index.js';

const files = labelled('main', 'admin', 'printable', 'shop/sale', '_partial');
const naming = (name) => `<head><meta name="decorator" content="${name}"></head><body>x`;

describe('URL patterns', () => {
  const mappings = {
    '/*': 'main',
    '/admin/*': 'admin',
    '/admin/reports/*': 'printable',
    '/admin/reports/a': 'main',
    '/day-?': 'admin',
    '/café/*': 'admin',
    '*.do': 'printable',
    '/bare': 'none',
  };

  test.each([
    ['/a', 'main[x]'],
    ['/admin/a/b', 'admin[x]'],
    ['/admin/reports/b', 'printable[x]'],
    ['/admin/reports/a?b=c', 'main[x]'],
    ['/day-1', 'admin[x]'],
    ['/day-12', 'main[x]'],
    ['/caf%C3%A9/a', 'admin[x]'],
    ['/cafe%CC%81/a', 'admin[x]'],
    ['/a/error.do', 'printable[x]'],
    ['/bare', 'x'],
    ['/', 'x'],
  ])('exact beats wildcard, and longer beats shorter: %s gives %s', async (url, expected) => {
    const { text } = await decoratedApp(files, { mappings, excludes: ['/'] });
    expect(await text('x', url)).toBe(expected);
  });

  test('an exclude wins over every mapper', async () => {
    const { text } = await decoratedApp(files, { excludes: ['/raw/*'] });
    expect(await text(naming('admin'), '/raw/a?printable=true')).toBe(naming('admin'));
  });

  test('do not see the prefix', async () => {
    const { text } = await decoratedApp(files, { mappings, excludes: ['/'], prefix: '/lib/' });
    expect(await text('x', '/lib/admin/a')).toBe('admin[x]');
    expect(await text('x', '/lib')).toBe('x');
    expect(await text('x', '/library')).toBe('main[x]');
  });
});

describe('the page', () => {
  test.each([
    [naming('admin'), 'admin[x]'],
    [naming('admin, main'), 'main[admin[x]]'],
    [naming('none'), naming('none')],
    [naming('/shop/sale.eta'), 'shop/sale[x]'],
    ['<html decorator="admin"><body>x', 'admin[x]'],
    ['<html><frameset></frameset>', '<html><frameset></frameset>'],
  ])('%s gives %s', async (html, expected) => {
    const { text } = await decoratedApp(files);
    expect(await text(html)).toBe(expected);
  });

  test.each(['nosuch', '../main.eta', '/../outside.eta', '_partial', '__proto__'])(
    'cannot name %s: that is logged, and the next mapper answers',
    async (name) => {
      const { text, logged } = await decoratedApp(files);
      expect(await text(naming(name))).toBe('main[x]');
      expect(logged).toEqual([expect.stringContaining(`Unknown decorator "${name}"`)]);
    },
  );

  test('of frames gets a decorator called frameset', async () => {
    const { text } = await decoratedApp(labelled('main', 'frameset'));
    expect(await text('<html><frameset></frameset>')).toBe('frameset[<frameset></frameset>]');
  });
});

test('the reply’s choice beats the route’s, which beats the page’s', async () => {
  const { app, text } = await decoratedApp(files);
  const config = { decorator: 'printable' };
  const send = (reply) => reply.type('text/html').send(naming('main'));
  app.get('/route', { config }, (_, reply) => send(reply));
  app.get('/reply', { config }, (_, reply) => send(reply.useDecorator(['admin', 'main'])));
  app.get('/none', { config: { decorator: 'none' } }, (_, reply) => send(reply));

  expect(await text('', '/route')).toBe('printable[x]');
  expect(await text('', '/reply')).toBe('main[admin[x]]');
  expect(await text('', '/none')).toBe(naming('main'));
});

test('?printable=true yields to the page, unless its mapper comes first', async () => {
  const usual = await decoratedApp(files);
  expect(await usual.text('x', '/a?printable=true')).toBe('printable[x]');
  expect(await usual.text('x', '/a?printable=false')).toBe('main[x]');
  expect(await usual.text(naming('admin'), '/a?printable=true')).toBe('admin[x]');

  const first = await decoratedApp(files, { mappers: [printableMapper, ...defaultMappers] });
  expect(await first.text(naming('admin'), '/a?printable=true')).toBe('printable[x]');
});

test('a mapper of one’s own may answer or pass', async () => {
  const mapper = (page) => (page.title === 'Staff' ? 'admin' : undefined);
  const { text } = await decoratedApp(files, { mappers: [mapper, ...defaultMappers] });
  expect(await text('<title>Staff</title>x')).toBe('admin[x]');
  expect(await text('x')).toBe('main[x]');
});

test.each([
  [{}, 'main[<li>x</li>]'],
  [{ 'hx-request': 'true' }, '<li>x</li>'],
  [{ 'hx-request': 'true', 'hx-boosted': 'true' }, 'main[<li>x</li>]'],
  [{ 'hx-request': 'true', 'hx-history-restore-request': 'true' }, 'main[<li>x</li>]'],
  [{ 'turbo-frame': 'list' }, '<li>x</li>'],
])('a request with %o gets %s, and Vary says why', async (headers, expected) => {
  const { show } = await decoratedApp(files);
  const answer = await show('<li>x</li>', '/a', headers);
  expect(answer.body).toBe(expected);
  expect(answer.headers.vary).toMatch(/HX-Request, HX-Boosted.*Turbo-Frame/);
});

describe('the visitor', () => {
  test.each([
    ['zh-CN,en;q=0.8', 'x', 'main.zh[x]'],
    ['en;q=0.5, zh-tw', 'x', 'main.zh-TW[x]'],
    ['en,zh;q=0.5', 'x', 'main[x]'],
    ['zh', naming('admin'), 'admin.zh[x]'],
  ])('who reads %s gets, for %s, %s', async (language, html, expected) => {
    const variants = labelled('main.zh', 'main.zh-TW', 'admin.zh');
    const { show } = await decoratedApp({ ...files, ...variants });
    const answer = await show(html, '/a', { 'accept-language': language });
    expect(answer.body).toBe(expected);
    expect(answer.headers.vary).toContain('Accept-Language');
  });

  test('gets the variant for the page’s own language, where it states one', async () => {
    const { show } = await decoratedApp(labelled('main', 'main.zh'));
    const answer = await show('<html lang=zh>x', '/a', { 'accept-language': 'en' });
    expect(answer.body).toBe('main.zh[x]');
    expect(answer.headers.vary).not.toContain('Accept-Language');
  });

  test('may pick a known decorator by query', async () => {
    const { text } = await decoratedApp(files, { mappers: [queryMapper(), ...defaultMappers] });
    expect(await text('x', '/a?decorator=admin')).toBe('admin[x]');
    expect(await text('x', '/a?decorator=../admin')).toBe('main[x]');
    expect(await text('x', '/a?decorator=_partial')).toBe('main[x]');
  });

  test('may pick an allowed decorator by cookie', async () => {
    const mappers = [cookieMapper('skin', ['shop/sale']), ...defaultMappers];
    const { show, text } = await decoratedApp(files, { mappers });
    const answer = await show('x', '/a', { cookie: 'a=1; skin=shop%2Fsale' });
    expect([answer.body, answer.headers.vary]).toEqual(['shop/sale[x]', 'Cookie']);
    expect(await text('x', '/a', { cookie: 'skin=admin' })).toBe('main[x]');
  });

  test('gets the variant for their browser, where there is one', async () => {
    const mappers = [userAgentMapper({ mobile: /Mobi/ }), ...defaultMappers];
    const { show, text } = await decoratedApp(
      { ...files, ...labelled('main.mobile') },
      { mappers },
    );
    const phone = { 'user-agent': 'Mobile Safari' };
    expect(await text('x', '/a', phone)).toBe('main.mobile[x]');
    expect(await text(naming('admin'), '/a', phone)).toBe('admin[x]');
    expect((await show('x')).headers.vary).toContain('User-Agent');
  });
});
