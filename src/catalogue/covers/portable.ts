import { renderCover } from './image.js';

/** In base64 it fills about half of what a form may hold. */
const MAX_BYTES = 400_000;

/**
 * A picture as WebP, small enough to travel in a hidden field. So it outlasts a refused form, and
 * nothing is stored for a book that is never saved. Throws `Invalid` for what is no picture.
 */
export async function portableCover(picture: Buffer): Promise<Buffer | undefined> {
  const largestFirst = await renderCover(picture);
  return largestFirst.find(([, bytes]) => bytes.length <= MAX_BYTES)?.[1];
}
