/** A Code 128 barcode as the partial `labels/_barcode` draws it. */
export interface Barcode {
  /** In narrowest bars, with the blank margins that a scanner needs. */
  modules: number;
  millimetres: number;
  /** An SVG path, one unit high. */
  path: string;
}

const QUIET_ZONE = 10;
/** Bars are whole dots of a 600 dpi printer wide. Under five, cheap scanners begin to fail. */
const DOT = 25.4 / 600;
const FEWEST_DOTS = 5;
const MOST_DOTS = 8;

/** There is none if the text is not ASCII, which a scanner could not type, or if it has no room. */
export async function drawBarcode(text: string, room: number): Promise<Barcode | undefined> {
  if (!/^[ -~]+$/.test(text)) return undefined;
  const { default: bwip } = await import('bwip-js');
  const [{ sbs: widths }] = bwip.raw('code128', text) as [{ sbs: number[] }] & unknown[];

  let x = QUIET_ZONE;
  let path = '';
  for (const [i, width] of widths.entries()) {
    // Bars and spaces alternate.
    if (i % 2 === 0) path += `M${x} 0h${width}v1h-${width}z`;
    x += width;
  }

  const modules = x + QUIET_ZONE;
  const dots = Math.min(MOST_DOTS, Math.floor(room / modules / DOT));
  if (dots < FEWEST_DOTS) return undefined;
  return { modules, path, millimetres: Number((modules * dots * DOT).toFixed(3)) };
}
