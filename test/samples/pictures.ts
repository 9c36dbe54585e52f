import sharp from 'sharp';

/** A plain picture, to be finished with `.jpeg().toBuffer()` or the like. */
export const picture = (width = 600, height = 900, background = '#246') =>
  sharp({ create: { width, height, channels: 3, background } });
