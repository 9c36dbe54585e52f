import { TooLarge } from '../../base/errors.js';
import { FILE_LIMITS, type Merge } from '../sheet.js';
import { columnOf } from './worksheet.js';

const MERGE =
  /<(?:\w{1,20}:)?mergeCell\s{1,9}ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const LONGEST = 80;

/** Merges are listed after the rows. A search finds them many times faster than a parser would. */
export async function readMerges(xml: AsyncIterable<Buffer>, earlier: number): Promise<Merge[]> {
  const merges: Merge[] = [];
  let rest = '';
  for await (const chunk of xml) {
    const text = rest + chunk.toString('latin1');
    let end = 0;
    for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
      const [left = 0, right = 0] = [columnOf(match[1]), columnOf(match[3])];
      merges.push({ top: Number(match[2]), bottom: Number(match[4]), left, right });
      end = match.index + match[0].length;
    }
    if (earlier + merges.length > FILE_LIMITS.merges) throw new TooLarge('sheets.tooComplex');
    rest = text.slice(Math.max(end, text.length - LONGEST));
  }
  return merges;
}
