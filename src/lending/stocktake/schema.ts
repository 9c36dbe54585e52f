import { z } from 'zod';
import { repeated, serial, singleLine } from '../../base/input.js';
import { cleanLine } from '../../base/text/clean.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';

const MOST_AT_ONCE = 1000;
const tooMany = { error: 'input.tooMany', params: { max: MOST_AT_ONCE } };

/** Scanners end a code with Enter or Tab. */
const codes = z
  .string()
  .transform((text) => text.split(/[\r\n\t]/).map(cleanLine))
  .transform((lines) => lines.filter(Boolean))
  .refine((lines) => lines.length <= MOST_AT_ONCE, tooMany)
  .refine((lines) => lines.every((code) => [...code].length <= BOOK_LIMITS.barcode), {
    error: 'stocktake.tooLong',
    params: { max: BOOK_LIMITS.barcode },
  });

export const shelfScanInput = z.object({ barcodes: codes });
export const startInput = z.object({ place: serial });
export const barcodeInput = z.object({ barcode: singleLine(BOOK_LIMITS.barcode) });
export const lastScanInput = z.object({
  scanned: singleLine(BOOK_LIMITS.barcode).catch(''),
  retyped: singleLine(BOOK_LIMITS.barcode).catch(''),
});
/** `?findings=all` compares the whole of a large place. Its buttons lead back to that. */
export const findingsInput = z.object({ findings: z.literal('all').optional().catch(undefined) });

export const lostInput = z.object({
  ids: repeated(serial).refine((ids) => ids.length <= MOST_AT_ONCE, tooMany),
});
