import { findByCode, type Match } from '../../base/text/scanned-code.js';
import type { Copy } from './copy.js';
import type { Copies } from './service.js';

export function copiesByBarcode(copies: Copies, scanned: string): Promise<Match<Copy>> {
  const withBarcodes = (codes: string[]) => copies.withBarcodes(codes);
  return findByCode(scanned, withBarcodes, ({ barcode }) => barcode);
}
