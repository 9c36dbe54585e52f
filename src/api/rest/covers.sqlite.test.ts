import sharp from 'sharp';
import { expect, test } from 'vitest';
import { withApi } from '../../../test/support/api.js';
import { COVER_LIMIT } from '../../catalogue/covers/image.js';

const picture = (background: string) =>
  sharp({ create: { width: 40, height: 60, channels: 3, background } })
    .png()
    .toBuffer();

async function withBook() {
  const site = await withApi();
  await site.addBook('Emma');
  const put = (bytes: Buffer | undefined, version: number, headers = {}) =>
    site.call('PUT', '/books/1/cover', bytes, { 'if-match': `"${version}"`, ...headers });
  return { ...site, put };
}

test.each(['image/png', 'application/x-www-form-urlencoded', 'application/json', undefined])(
  'a picture that is sent as %s becomes the cover, until it is taken away',
  async (type) => {
    const { put, call, newClient } = await withBook();
    const { coverUrl, version } = (
      await put(await picture('red'), 1, { 'content-type': type })
    ).json();
    const served = await newClient().get(new URL(coverUrl).pathname);
    expect([version, served.headers['content-type']]).toEqual([2, 'image/webp']);

    const removed = await call('DELETE', '/books/1/cover', undefined, { 'if-match': '"2"' });
    expect([removed.json().coverUrl, removed.headers.etag]).toEqual([null, '"3"']);
  },
);

test('what is no picture, too large or for an old version is refused, and changes nothing', async () => {
  const { put, call } = await withBook();
  const problem = async (...sent: Parameters<typeof put>) => {
    const { status, code } = (await put(...sent)).json();
    return [status, code];
  };
  expect(await problem(Buffer.from('<svg/>'), 1)).toEqual([422, 'covers.unreadable']);
  expect(await problem(undefined, 1)).toEqual([422, 'covers.unreadable']);
  expect(await problem(Buffer.alloc(COVER_LIMIT + 1), 1)).toEqual([413, 'covers.tooLarge']);
  expect((await problem(await picture('red'), 7))[0]).toBe(412);
  expect((await call('GET', '/books/1')).json()).toMatchObject({ version: 1, coverUrl: null });
});

test('a retry with its key gets the first answer, and another picture with that key is refused', async () => {
  const { put } = await withBook();
  const send = async (colour: string) => put(await picture(colour), 1, { 'idempotency-key': 'k' });
  expect((await send('red')).body).toBe((await send('red')).body);
  expect((await send('blue')).json().code).toBe('api.keyReused');
});
