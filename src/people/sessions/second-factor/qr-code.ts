/** A `data:` address of the picture, so that the secret in it is never part of a URL. */
export async function qrCode(text: string): Promise<string> {
  const { toSVG } = await import('bwip-js/node');
  // Scanners need the white margin, also on a dark page.
  const svg = toSVG({ bcid: 'qrcode', text, padding: 8, backgroundcolor: 'FFFFFF' });
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}
