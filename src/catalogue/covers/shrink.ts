/** Upright, within `width` and one and a half times that height, as WebP with no metadata. */
export async function shrink(bytes: Buffer, width: number): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  return sharp(bytes, { autoOrient: true, failOn: 'error', limitInputPixels: false })
    .resize(width, width * 1.5, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 82 })
    .toBuffer();
}
