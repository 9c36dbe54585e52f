export function* inBatches<T>(items: T[], size: number): Generator<T[]> {
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size);
}

/** The first items of a stream of batches. It reads no batch more than it needs. */
export async function take<T>(batches: AsyncIterable<T[]>, count: number): Promise<T[]> {
  const items: T[] = [];
  for await (const batch of batches) {
    items.push(...batch.slice(0, count - items.length));
    if (items.length === count) break;
  }
  return items;
}
