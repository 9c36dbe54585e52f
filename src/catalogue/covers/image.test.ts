import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { picture } from '../../../test/samples/pictures.js';
import { DECODING_BUDGET, decodingCost, type Header } from './decoding-cost.js';
import { renderCover } from './image.js';

test('a phone’s photo of 8160 × 6144 is taken', async () => {
  const photo = await picture(8160, 6144).jpeg({ optimiseCoding: false }).toBuffer();
  const [[, largest]] = await renderCover(photo);
  expect(await sharp(largest).metadata()).toMatchObject({ width: 1200, height: 904 });
});

test('pictures are decoded one at a time, also after one that is damaged', async () => {
  const whole = await picture().jpeg({ progressive: true }).toBuffer();
  const damaged = (await picture().jpeg().toBuffer()).subarray(0, 900);
  const { toBuffer } = sharp.prototype;
  let [atOnce, most] = [0, 0];
  const spy = vi.spyOn(sharp.prototype, 'toBuffer').mockImplementation(function (this: unknown) {
    most = Math.max(most, ++atOnce);
    return toBuffer.call(this).finally(() => atOnce--);
  });
  onTestFinished(() => spy.mockRestore());

  const results = await Promise.allSettled([damaged, whole, whole, whole].map(renderCover));
  expect(results.map(({ status }) => status)).toEqual(['rejected', ...Array(3).fill('fulfilled')]);
  expect(most).toBe(1);
});

test('a costly picture is decoded in another process, and refused there if damaged', async () => {
  const photo = picture(3300, 2200).withMetadata({ orientation: 6 });
  const bytes = await photo.jpeg({ progressive: true }).toBuffer();
  const decodedHere = vi.spyOn(sharp.prototype, 'toBuffer');
  onTestFinished(() => decodedHere.mockRestore());

  const [[, largest]] = await renderCover(bytes);
  expect(await sharp(largest).metadata()).toMatchObject({ width: 1200, height: 1800 });
  await expect(renderCover(bytes.subarray(0, 9000))).rejects.toThrow('covers.unreadable');
  // Only the two smaller sizes.
  expect(decodedHere).toHaveBeenCalledTimes(2);
});

const small = () => picture(16, 16);
const deep = () => small().ensureAlpha().toColourspace('rgb16');
const fullColour = () => small().jpeg({ progressive: true, chromaSubsampling: '4:4:4' });

test.each([
  ['a progressive JPEG', () => small().jpeg({ progressive: true }), 8160, 6144, true],
  ['one in full colour', fullColour, 7000, 7000, false],
  ['a smaller one', fullColour, 5500, 5500, true],
  ['one in CMYK', () => fullColour().toColourspace('cmyk'), 5500, 5500, false],
  ['a 16-bit PNG', () => deep().png(), 7000, 7000, true],
  ['a very wide one', () => deep().png(), 49_000, 1000, false],
  ['an interlaced one', () => deep().png({ progressive: true }), 7000, 7000, false],
  ['a WebP', () => small().webp(), 10_000, 10_000, false],
])('%s is judged by what decoding it costs', async (_what, make, width, height, fits) => {
  const header: Header = { ...(await sharp(await make().toBuffer()).metadata()), width, height };
  expect(decodingCost(header) <= DECODING_BUDGET).toBe(fits);
});
