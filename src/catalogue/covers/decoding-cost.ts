import type { Metadata } from 'sharp';

/** What 512 MiB leave beside the server, the decoding process and the uploads. */
export const DECODING_BUDGET = 200 * 2 ** 20;
/** Up to this, a picture is not worth a process of its own. */
export const SMALL_COST = 16 * 2 ** 20;
/** About how many rows of a PNG are in memory while it is made smaller. */
const ROWS_HELD = 2500;

export type Header = Pick<
  Metadata,
  'format' | 'width' | 'height' | 'channels' | 'depth' | 'isProgressive' | 'chromaSubsampling'
>;

/** An estimate of the bytes that decoding takes. The size of the file says nothing of it. */
export function decodingCost(header: Header): number {
  const { format, width, height, channels, depth, isProgressive, chromaSubsampling } = header;
  // If it is lossless, every pixel is held.
  if (format === 'webp') return width * height * 4;
  if (format === 'jpeg') {
    // A plain one shrinks as it is read. A progressive one holds two bytes for every sample.
    const samples = chromaSubsampling?.startsWith('4:4:4') ? channels : Math.max(1, channels - 1);
    return isProgressive ? width * height * samples * 2 : 0;
  }
  const rows = Math.min(height, ROWS_HELD) + (isProgressive ? height : 0);
  return width * rows * channels * (depth === 'ushort' ? 2 : 1);
}
