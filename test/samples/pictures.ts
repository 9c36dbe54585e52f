import sharp from 'sharp';

/** A plain picture, to be finished with `.jpeg().toBuffer()` or the like. */
export const picture = (width = 600, height = 900, background = '#246') =>
  sharp({ create: { width, height, channels: 3, background } });

/** A small JPEG whose header states another size, which is all that a refusal reads. */
export async function jpegClaiming(width: number, height: number, progressive = false) {
  const bytes = await picture(16, 16).jpeg({ progressive, chromaSubsampling: '4:4:4' }).toBuffer();
  const frame = bytes.indexOf(Buffer.from([0xff, progressive ? 0xc2 : 0xc0]));
  bytes.writeUInt16BE(height, frame + 5);
  bytes.writeUInt16BE(width, frame + 7);
  return bytes;
}
