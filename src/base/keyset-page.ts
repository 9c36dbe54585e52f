import { z } from 'zod';

// Nonsense in a URL gives the first page, not an error.
const cursor = z.coerce.number().int().positive().optional().catch(undefined);

/** Where a page begins, by the ids of its neighbours. */
export const windowInput = z.object({ olderThan: cursor, newerThan: cursor });
export type Window = z.infer<typeof windowInput>;

/** One page of a list that has the newest first, and the windows of its neighbours. */
export interface KeysetPage<Item> {
  items: Item[];
  newer?: Window;
  older?: Window;
}

/** It uses no count and no offset, so its cost does not grow with the list. */
export async function readKeysetPage<Item extends { id: number }>(
  read: (window: Window, limit: number) => Promise<Item[]>,
  window: Window,
  size: number,
): Promise<KeysetPage<Item>> {
  const items = (await read(window, size)).sort((a, b) => b.id - a.id);
  const [first, last] = [items[0], items.at(-1)];
  // All that was there may have been brought back since the link was made.
  if (!first || !last) {
    return (window.olderThan ?? window.newerThan) ? readKeysetPage(read, {}, size) : { items };
  }

  const ifAny = async (beyond: Window) => ((await read(beyond, 1)).length > 0 ? beyond : undefined);
  return {
    items,
    newer: await ifAny({ newerThan: first.id }),
    older: await ifAny({ olderThan: last.id }),
  };
}
