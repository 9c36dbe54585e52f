import sharp from 'sharp';
import { expect, test } from 'vitest';
import { jpegClaiming, picture } from '../../../test/samples/pictures.js';
import { writeFiles } from '../../../test/support/folders.js';
import { testSite } from '../../../test/support/library.js';

async function withLibrarian() {
  const site = await testSite();
  const librarian = await site.signedIn('librarian');
  const send = (path: string, bytes: Buffer | string, fields = {}) =>
    librarian.post(path, { title: 'Emma', ...fields, cover: new File([bytes], 'cover.jpg') });

  async function storedFiles() {
    const names = [];
    for await (const name of site.files.list('covers')) names.push(name);
    return names;
  }
  return { ...site, librarian, send, storedFiles };
}

test.each(['jpeg', 'png', 'webp'] as const)(
  'a %s cover is stored in three sizes, and cached for a year',
  async (format) => {
    const { send, visitor, storedFiles } = await withLibrarian();
    const page = await visitor.follow(
      await send('/books', await picture().toFormat(format).toBuffer()),
    );

    const served = await visitor.get(page.all('img.cover')[0].src);
    expect(served.headers).toMatchObject({
      'content-type': 'image/webp',
      'cache-control': 'public, max-age=31536000, immutable',
    });
    expect(await sharp(served.bytes).metadata()).toMatchObject({ width: 400, height: 600 });
    expect(await storedFiles()).toHaveLength(3);
  },
);

test('a phone photo is turned upright, and loses its metadata', async () => {
  const { send, files, storedFiles } = await withLibrarian();
  const photo = picture(900, 600)
    .withExif({ IFD0: { Make: 'A phone' } })
    .withMetadata({ orientation: 6 });
  await send('/books', await photo.jpeg().toBuffer());

  const stored = await Promise.all(
    (await storedFiles()).map((name) => sharp(files.pathOf(name)).metadata()),
  );
  expect(stored.map(({ width, height, exif }) => [height / width, exif])).toEqual(
    Array(3).fill([1.5, undefined]),
  );
});

test.each([
  [
    'an SVG',
    async () => '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    /not a JPEG/,
  ],
  ['half a JPEG', async () => (await picture().jpeg().toBuffer()).subarray(0, 900), /damaged/],
  ['a file of over 20 MiB', async () => Buffer.alloc(21 * 2 ** 20), /larger than 20 MiB/],
  ['over 110 megapixels', () => jpegClaiming(11_000, 10_001), /110 megapixels/],
  ['a progressive JPEG of 64 megapixels', () => jpegClaiming(8000, 8000, true), /ordinary JPEG/],
])('%s is refused at the field, and leaves neither file nor book', async (_what, make, reason) => {
  const { send, books, storedFiles } = await withLibrarian();
  const page = await send('/books', await make(), { publisher: 'Murray' });

  expect([page.status, page.fieldErrors().cover]).toEqual([422, expect.stringMatching(reason)]);
  expect(page.values()).toMatchObject({ title: 'Emma', publisher: 'Murray' });
  expect([await books.count(), await storedFiles()]).toEqual([0, []]);
});

test('a cover whose book cannot be saved is removed again', async () => {
  const { send, addBook, storedFiles } = await withLibrarian();
  await addBook('Emma');
  const page = await send('/books/1', await picture().png().toBuffer(), { version: 7 });
  expect([page.status, await storedFiles()]).toEqual([409, []]);
});

test('a cover that cannot be written leaves no book, and the form says why', async () => {
  const { send, books, settings } = await withLibrarian();
  writeFiles(settings.DATA_DIR, { covers: 'a file where the folder belongs' });
  const page = await send('/books', await picture().png().toBuffer());
  expect([page.fieldErrors().cover, await books.count()]).toEqual([
    expect.stringMatching(/could not be stored/),
    0,
  ]);
});

test('an edit keeps the cover unless it is told to remove it', async () => {
  const { send, librarian, books } = await withLibrarian();
  await send('/books', await picture().png().toBuffer());
  const { cover } = await books.get(1);

  await librarian.post('/books/1', { version: 1, cover: new File([], '') });
  expect(await books.get(1)).toMatchObject({ cover, version: 2 });
  await librarian.post('/books/1', { version: 2, removeCover: 'on' });
  expect((await librarian.get('/books/1-emma')).all('.made')).toHaveLength(1);
});
