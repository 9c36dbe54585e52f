/**
 * What a scanned code may stand for, the likeliest first. A scanner is a keyboard: Caps Lock and an
 * input method change what it types.
 */
export function barcodeVariants(code: string): string[] {
  const plain = code.normalize('NFKC');
  return [...new Set([code, plain, plain.toUpperCase(), plain.toLowerCase()])];
}
