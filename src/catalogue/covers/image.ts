import type { Sharp } from 'sharp';
import { Invalid } from '../../base/errors.js';
import { DECODING_BUDGET, decodingCost } from './decoding-cost.js';

export const COVER_LIMIT = 20 * 1024 * 1024;
const MOST_PIXELS = 110_000_000;

/** Each picture fits in this width, and in one and a half times that height. */
export const COVER_WIDTHS = { large: 1200, medium: 400, small: 160 } as const;
export type CoverSize = keyof typeof COVER_WIDTHS;

/** By its first bytes, since sharp would also open SVG and others that nobody needs here. */
function isAllowedFormat(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 12);
  return (
    start.startsWith('\xff\xd8\xff') || start.startsWith('\x89PNG') || /^RIFF.{4}WEBP/s.test(start)
  );
}

function unreadable(): never {
  throw new Invalid('covers.unreadable', {}, 'cover');
}

/** The end of the queue: pictures are decoded one at a time, so that their memory does not add up. */
let lastInQueue: Promise<unknown> = Promise.resolve();

/** The picture upright, in each size, as WebP without its metadata (a photo's tells where it was taken). */
export async function renderCover(bytes: Buffer): Promise<[CoverSize, Buffer][]> {
  if (bytes.length > COVER_LIMIT) throw new Invalid('covers.tooLarge', {}, 'cover');
  if (!isAllowedFormat(bytes)) unreadable();

  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const picture = sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: false });
  const header = await picture.metadata().catch(unreadable);
  const { width, height } = header;
  if (width * height > MOST_PIXELS) throw new Invalid('covers.tooManyPixels', {}, 'cover');
  if (decodingCost(header) > DECODING_BUDGET) throw new Invalid('covers.tooCostly', {}, 'cover');

  const sizes = lastInQueue.then(() => inEachSize(picture));
  lastInQueue = sizes.catch(() => undefined);
  return sizes;
}

async function inEachSize(picture: Sharp): Promise<[CoverSize, Buffer][]> {
  const { default: sharp } = await import('sharp');
  const sizes: [CoverSize, Buffer][] = [];
  let source = picture;
  for (const [size, most] of Object.entries(COVER_WIDTHS) as [CoverSize, number][]) {
    const resized = source.resize(most, most * 1.5, { fit: 'inside', withoutEnlargement: true });
    const webp = await resized.webp({ quality: 82 }).toBuffer().catch(unreadable);
    // The smaller ones are made from the largest, so a big photo is decoded once.
    source = sharp(sizes[0]?.[1] ?? webp);
    sizes.push([size, webp]);
  }
  return sizes;
}
