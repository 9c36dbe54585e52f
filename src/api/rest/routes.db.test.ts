import { OpenAPIClientAxios } from 'openapi-client-axios';
import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';
import { PASSWORD } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { toCursor } from '../../catalogue/books/list/cursor.js';

test('a client made from the OpenAPI document adds, edits and lends a book', async () => {
  const { app, tokenOf } = await withApi();
  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  const headers = { authorization: `Bearer ${await tokenOf('admin')}` };
  const definition = await (await fetch(`${address}/api/v1/openapi.json`)).json();
  const client = await new OpenAPIClientAxios({
    definition,
    axiosConfigDefaults: { headers, proxy: false },
  }).init();

  const added = await client.addBook(null, {
    title: 'Emma',
    authors: ['Jane Austen'],
    isbn: '0306406152',
  });
  const { id, copies } = added.data;
  const edited = await client.updateBook({ id, 'If-Match': added.headers.etag }, { year: 1815 });
  expect(edited.data).toMatchObject({
    version: 2,
    year: 1815,
    authors: ['Jane Austen'],
    isbn: '9780306406157',
  });

  await client.addUser(null, { screenName: 'kid' });
  const loan = await client.lend(null, { barcode: copies[0].barcode, screenName: 'KID' });
  expect([loan.status, loan.data.dueDay]).toEqual([201, '2026-03-16']);
  expect((await client.renew(loan.data.id, {})).data).toMatchObject({ renewals: 1 });
  expect((await client.listLoans()).data.items).toHaveLength(1);
  expect((await client.listBooks({ q: 'austen' })).data.items[0].copies[0].state).toBe('on_loan');
  expect((await client.takeBack(null, { barcode: copies[0].barcode })).data.outcome).toBe(
    'returned',
  );
});

test('the document gives a generator plain numbers and dates, and says where an ETag comes', async () => {
  const { call } = await withApi();
  const answer = await call('GET', '/openapi.json');
  const { paths, components } = answer.json();

  expect(answer.body).not.toContain(String(Number.MAX_SAFE_INTEGER));
  expect(components.schemas.Loan.properties.lentDay).toEqual({ type: 'string', format: 'date' });
  expect(paths['/books/{id}'].get.responses[200].headers).toHaveProperty('ETag');
  expect(paths['/copies/{id}'].get.responses[200].headers).toBeUndefined();
});

test('the document names every route of the API and no page, and says what a book needs', async () => {
  const { app, call } = await withApi();
  const { paths, components } = (await call('GET', '/openapi.json')).json();

  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map(
      (method) => `${method.toUpperCase()} /api/v1${path.replaceAll(/\{(\w+)\}/g, ':$1')}`,
    ),
  );
  const routes = app.routeTable
    .map(({ method, url }) => `${method} ${url}`)
    .filter((route) => /^(?!HEAD|OPTIONS)\w+ \/api\/v1\/(?!openapi)/.test(route));
  expect(described.sort()).toEqual(routes.sort());
  expect(Object.keys(components.schemas).sort()).toEqual([
    'Book',
    'BookList',
    'Charge',
    'Copy',
    'CopyList',
    'Hold',
    'HoldList',
    'Loan',
    'LoanList',
    'Place',
    'PlaceList',
    'Problem',
    'ReadingList',
    'ReadingListList',
    'User',
    'UserList',
  ]);
  expect(paths['/books'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['title'],
    properties: { title: { type: 'string' }, authors: { type: 'array' } },
  });
});

test('past the end of a long list there are no books, and no `next` that leads back', async () => {
  const { books, callWith } = await withApi();
  await books.addMany(
    OPERATOR,
    Array.from({ length: 1030 }, (_, i) => ({ title: `Book ${i}`, tags: ['Club'], copies: [] })),
  );
  const after = toCursor({ key: 'zzz', id: 1 });
  for (const query of [
    'tag=Club&page=99',
    'q=book&page=99',
    `tag=Club&page=42&after=${after}`,
    `tag=Club&after=${after}`,
    `after=${after}`,
  ]) {
    const page = (await callWith()('GET', `/books?${query}`)).json();
    expect(page, query).toMatchObject({ items: [], next: null });
  }
});

test('following `next` gives each book once, and a page past the end is empty', async () => {
  const { books, callWith } = await withApi();
  await books.addMany(
    OPERATOR,
    Array.from({ length: 60 }, (_, i) => ({ title: `Book ${i}`, extra: { Note: 'Private' } })),
  );

  for (const first of ['/books?sort=year', '/books?q=book']) {
    const items = [];
    for (let path = first; path;) {
      const page = (await callWith()('GET', path)).json();
      expect(page).toMatchObject({ total: 60, totalIsExact: true });
      items.push(...page.items);
      path = page.next?.slice('/api/v1'.length);
    }
    expect([items.length, new Set(items.map(({ id }) => id)).size]).toEqual([60, 60]);
    expect(JSON.stringify(items)).not.toContain('Private');
    expect((await callWith()('GET', `${first}&page=4`)).json().items).toEqual([]);
  }
});

test('a change must name the version that it saw', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma', { year: 1815 });
  const patch = (version?: string) =>
    call('PATCH', '/books/1', { year: null }, { 'if-match': version });

  expect((await patch()).status).toBe(428);
  expect((await patch('W/"1"')).json()).toMatchObject({ title: 'Emma', year: null, version: 2 });
  expect((await patch('"1"')).status).toBe(412);
  expect((await call('DELETE', '/books/1', undefined, { 'if-match': '"2"' })).status).toBe(204);
});

test('every error is a problem document', async () => {
  const { call, callWith } = await withApi();
  const wrong = await call('POST', '/books', { year: 'soon', isbn: '1' });
  expect(wrong.json().errors.map(({ pointer }) => pointer)).toEqual([
    '#/title',
    '#/year',
    '#/isbn',
  ]);

  const answers = [
    [422, wrong],
    [422, await call('POST', '/books', ['Emma'])],
    [400, await call('POST', '/books', '{' as never, { 'content-type': 'application/json' })],
    [404, await call('GET', '/books/9')],
    [404, await call('GET', '/shelves')],
    [401, await callWith()('GET', '/users')],
    [401, await callWith('guess')('GET', '/books')],
    [403, await call('POST', '/users', { screenName: 'boss', role: 'admin' })],
    [409, await call('POST', '/users', { screenName: 'LIBRARIAN' })],
  ];
  for (const [status, answer] of answers) {
    expect([answer.status, answer.json().status]).toEqual([status, status]);
    expect(answer.headers['content-type']).toContain('application/problem+json');
  }
});

test('a member’s token shows their own loans and nobody else’s', async () => {
  const { callWith, tokenOf, addUser } = await withApi();
  const call = callWith(await tokenOf('member'));
  const { id } = (await call('GET', '/account')).json();

  expect((await call('GET', `/users/${id}/loans`)).json().items).toEqual([]);
  expect((await call('GET', `/users/${(await addUser('other')).id}/loans`)).status).toBe(403);
  expect((await call('GET', '/loans')).status).toBe(403);
});

test('copies and users are changed field by field, and deleted', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma');
  const copy = (await call('POST', '/books/1/copies', { barcode: '00042', place: 'Attic' })).json();
  await call('PATCH', `/copies/${copy.id}`, { state: 'reference' });
  expect((await call('GET', '/copies?barcode=00042')).json().items).toEqual([
    { ...copy, state: 'reference' },
  ]);
  expect((await call('DELETE', `/copies/${copy.id}`)).status).toBe(204);

  const { id } = (
    await call('POST', '/users', { screenName: 'kid', email: 'home@example.org' })
  ).json();
  await call('PATCH', `/users/${id}`, { group: '5A' }, { 'if-match': '"1"' });
  expect((await call('GET', '/users?group=5a')).json().items).toMatchObject([
    { email: 'home@example.org' },
  ]);
  expect((await call('DELETE', `/users/${id}`, undefined, { 'if-match': '"1"' })).status).toBe(412);
  expect((await call('DELETE', `/users/${id}`, undefined, { 'if-match': '"2"' })).status).toBe(204);
});

test('a token is shown once, opens no page, and stops when it is revoked or its owner disabled', async () => {
  const { signedIn, callWith, accounts, visitor, db } = await withApi();
  const member = await signedIn('member');
  const make = (currentPassword = PASSWORD) =>
    member.post('/account/tokens', { name: 'Script', currentPassword });
  expect((await make('a wrong one')).status).toBe(422);
  const [first, second] = [(await make()).texts('.secret')[0], (await make()).texts('.secret')[0]];
  const statuses = () =>
    Promise.all(
      [first, second].map(async (token) => (await callWith(token)('GET', '/account')).status),
    );

  const page = await member.get('/account/tokens');
  expect(
    page.body + JSON.stringify(await db.query.selectFrom('api_tokens').selectAll().execute()),
  ).not.toContain(first);
  expect((await visitor.get('/account', { authorization: `Bearer ${first}` })).location).toMatch(
    /^\/login/,
  );

  const revoke = page.all('form').find(({ action }) => action.endsWith('/delete')).action;
  await (await signedIn('admin')).post(revoke);
  expect(await statuses()).toEqual([200, 200]);
  await member.post(revoke);
  expect(await statuses()).toEqual([401, 200]);
  await accounts.disable(OPERATOR, member.user.id);
  expect(await statuses()).toEqual([401, 401]);
});

test('a closed catalogue is closed in the API, the feed and the search description', async () => {
  const { preferences, callWith, call, visitor } = await withApi();
  await preferences.update(OPERATOR, { isOpenToVisitors: false });

  expect([
    (await callWith()('GET', '/books')).status,
    (await call('GET', '/books')).status,
  ]).toEqual([401, 200]);
  for (const path of ['/feed', '/opensearch.xml'])
    expect((await visitor.get(path)).location).toMatch(/^\/login/);
});

test('a preflight is answered for the listed origins only', async () => {
  const { callWith } = await withApi({ CORS_ORIGINS: 'https://School.example/' });
  const allowed = async (origin: string) => {
    const { headers } = await callWith()('OPTIONS', '/books/1', undefined, { origin });
    return Object.keys(headers)
      .filter((name) => name.startsWith('access-control-allow-'))
      .sort()
      .map((name) => name.slice(21));
  };

  expect(await allowed('https://school.example')).toEqual(['headers', 'methods', 'origin']);
  expect(await allowed('https://school.example.other.example')).toEqual([]);
});

test('a search for people has the same limit as on the page', async () => {
  const { call } = await withApi();
  const answer = await call('GET', `/users?q=${'a+'.repeat(2000)}a`);
  expect([answer.status, answer.json().code]).toEqual([422, 'users.search.tooLong']);
});

test('a listed origin can read refusals too, and no page', async () => {
  const origin = 'https://school.example';
  const { callWith, visitor } = await withApi({ CORS_ORIGINS: origin });

  for (const [path, status] of [
    ['/books', 200],
    ['/users', 401],
    ['/shelves', 404],
  ] as const) {
    const { status: given, headers } = await callWith()('GET', path, undefined, { origin });
    expect([given, headers['access-control-allow-origin']]).toEqual([status, origin]);
    expect(headers['access-control-expose-headers']).toBe('ETag, Idempotent-Replayed');
    expect(headers).not.toHaveProperty('access-control-allow-credentials');
  }
  const { headers } = await visitor.get('/books', { origin });
  expect(headers).not.toHaveProperty('access-control-allow-origin');
  expect(headers.vary ?? '').not.toContain('Origin');
});

test('an id may have a title after it, and any other is not found', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma');

  expect((await call('GET', '/books/1-emma')).json().title).toBe('Emma');
  for (const id of ['emma', '0', '01', '1.5', '1x', '9999999999']) {
    expect((await call('GET', `/books/${id}`)).json().code).toBe('errors.notFound');
  }
});

test('a wrong id is refused first, then a missing version, then a wrong field', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma');
  const patch = async (id: string, version?: string) =>
    (await call('PATCH', `/books/${id}`, { year: 'soon' }, { 'if-match': version })).status;

  expect([await patch('emma'), await patch('1'), await patch('1', '"1"')]).toEqual([404, 428, 422]);
});

test('`next` keeps the query as it was sent', async () => {
  const { books, call } = await withApi();
  await books.addMany(
    OPERATOR,
    Array.from({ length: 30 }, (_, i) => ({ title: `Book ${i}` })),
  );

  const { next } = (await call('GET', '/books?available=1&placeId=1&mine=x')).json();
  expect(next).toContain('/api/v1/books?available=1&placeId=1&mine=x&page=2');
});

test('an answer has only the fields that the document names', async () => {
  const { call, addBook } = await withApi();
  await addBook('Emma');
  const { schemas } = (await call('GET', '/openapi.json')).json().components;

  for (const [path, name] of [
    ['/books/1', 'Book'],
    ['/copies/1', 'Copy'],
    ['/account', 'User'],
  ]) {
    const answer = (await call('GET', path)).json();
    expect(Object.keys(answer)).toEqual(Object.keys(schemas[name].properties));
    expect(schemas[name]).not.toHaveProperty('additionalProperties');
  }
});

test('the document requires only what must be sent, and says which input is a date', async () => {
  const { call } = await withApi();
  const { paths } = (await call('GET', '/openapi.json')).json();
  const required = ({ parameters }) =>
    parameters.filter((one) => one.required).map(({ name }) => name);

  expect(required(paths['/users'].get)).toEqual([]);
  expect(required(paths['/copies'].get)).toEqual(['barcode']);
  expect(required(paths['/users/{id}'].patch)).toEqual(['id', 'If-Match']);
  const { dueDay } = paths['/loans'].post.requestBody.content['application/json'].schema.properties;
  expect(dueDay.anyOf).toContainEqual({ type: 'string', format: 'date' });
});

test('a user’s status is changed with their other fields, or nothing is', async () => {
  const { call, signedIn, users } = await withApi();
  const ann = await signedIn('member', 'ann');
  async function patch(body) {
    const { version } = await users.byId(ann.user.id);
    return call('PATCH', `/users/${ann.user.id}`, body, { 'if-match': `"${version}"` });
  }

  const disabled = await patch({ status: 'disabled', group: '3B' });
  expect(disabled.json()).toMatchObject({ status: 'disabled', group: '3B' });
  expect(disabled.headers.etag).toBe(`"${(await users.byId(ann.user.id)).version}"`);
  expect((await patch({ status: 'pending', group: '4B' })).status).toBe(422);
  expect((await patch({ status: 'active' })).json()).toMatchObject({
    status: 'active',
    group: '3B',
  });
  expect((await ann.get('/account')).status).toBe(303);

  // A script may send a record back as it got it.
  await users.setStatus(OPERATOR, ann.user.id, 'pending');
  expect((await patch({ status: 'pending', group: '4B' })).status).toBe(200);
  const added = await call('POST', '/users', { screenName: 'bo', status: 'disabled' });
  expect([added.status, added.json().status]).toEqual([201, 'disabled']);
});

test('a kind and a code are written, kept by a change to another field, and filtered by', async () => {
  const { call, addBook } = await withApi();
  await addBook('Matilda');
  const added = await call('POST', '/books', { title: 'Up', kind: 'film', code: '0036000291452' });
  const patch = (body, version) => call('PATCH', '/books/2', body, { 'if-match': `"${version}"` });
  for (const answer of [added, await patch({ year: 2009 }, 1)]) {
    expect(answer.json()).toMatchObject({ kind: 'film', code: '036000291452' });
  }
  expect((await call('GET', '/books?kind=book')).json().items).toMatchObject([{ kind: 'book' }]);
  expect((await patch({ kind: 'dvd' }, 2)).json().detail).toContain('no kind “dvd”');
  expect((await patch({ isbn: '036000291452' }, 2)).body).toContain('This is an EAN, UPC or ISSN');
  expect((await patch({ kind: null }, 2)).json().kind).toBe('book');
});
