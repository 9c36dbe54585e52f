import type { CopyStore } from './store.js';

/** The letter keeps them apart from the plain numbers that a library may have on labels. */
export async function freeBarcodes(
  store: CopyStore,
  count: number,
  given: Set<unknown>,
): Promise<string[]> {
  let free: string[] = [];
  while (free.length < count) {
    const length = count - free.length;
    const first = (await store.reserveNumbers(length)) - length + 1;
    const barcodes = Array.from({ length }, (_, i) => `B${String(first + i).padStart(6, '0')}`);
    const taken = new Set((await store.withBarcodes(barcodes)).map(({ barcode }) => barcode));
    free = free.concat(barcodes.filter((barcode) => !taken.has(barcode) && !given.has(barcode)));
  }
  return free;
}

export function isGenerated(barcode: string): boolean {
  return /^B\d{6,}$/.test(barcode);
}
