import { Invalid } from '../../base/errors.js';
import { oneAtATime } from '../../base/one-at-a-time.js';
import { DECODING_BUDGET, decodingCost, SMALL_COST } from './decoding-cost.js';
import { shrinkApart } from './shrink-apart.js';
import { shrink } from './shrink.js';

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

/** Pictures are decoded one at a time, so that their memory does not add up. */
const inTurn = oneAtATime();

/** The picture upright, in each size, as WebP without its metadata (a photo's tells where it was taken). */
export async function renderCover(bytes: Buffer): Promise<[CoverSize, Buffer][]> {
  if (bytes.length > COVER_LIMIT) throw new Invalid('covers.tooLarge', {}, 'cover');
  if (!isAllowedFormat(bytes)) unreadable();

  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  const header = await sharp(bytes, { limitInputPixels: false }).metadata().catch(unreadable);
  const { width, height } = header;
  if (width * height > MOST_PIXELS) throw new Invalid('covers.tooManyPixels', {}, 'cover');
  const cost = decodingCost(header);
  if (cost > DECODING_BUDGET) throw new Invalid('covers.tooCostly', {}, 'cover');

  return inTurn(() => inEachSize(bytes, cost));
}

async function inEachSize(bytes: Buffer, cost: number): Promise<[CoverSize, Buffer][]> {
  const large = await (cost > SMALL_COST
    ? shrinkApart(bytes, COVER_WIDTHS.large)
    : shrink(bytes, COVER_WIDTHS.large).catch(unreadable));
  // The smaller ones are made from the largest, so a big photo is decoded once.
  return [
    ['large', large],
    ['medium', await shrink(large, COVER_WIDTHS.medium)],
    ['small', await shrink(large, COVER_WIDTHS.small)],
  ];
}
