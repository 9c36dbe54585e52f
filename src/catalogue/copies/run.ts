import { Invalid } from '../../base/errors.js';
import { BOOK_LIMITS } from '../fields/limits.js';
import type { NewCopy } from './copy.js';

/** Several copies alike. A barcode is that of the first. */
export type CopyRun = NewCopy & { count?: number | null };

const LAST_NUMBER = /^(.*?)(\d+)(\D*)$/s;

/** Barcodes are counted on in their last number, which keeps its leading zeros. */
export function copiesOfRun({ count, ...copy }: CopyRun): NewCopy[] {
  const length = count ?? 1;
  if (length === 1 || !copy.barcode) return Array.from({ length }, () => copy);

  const [, before = '', digits, after = ''] = LAST_NUMBER.exec(copy.barcode) ?? [];
  const barcodeAt = (first: string, i: number): string =>
    before + String(BigInt(first) + BigInt(i)).padStart(first.length, '0') + after;
  if (!digits || barcodeAt(digits, length - 1).length > BOOK_LIMITS.barcode) {
    throw new Invalid('copies.barcode.notCountable', {}, 'barcode');
  }
  return Array.from({ length }, (_, i) => ({
    ...copy,
    barcode: barcodeAt(digits, i),
    isCountedOn: i > 0,
  }));
}
