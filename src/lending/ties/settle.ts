import type { HoldNeeds } from './needs.js';

/** Each person keeps their best place in a book's queue. Gives the number of holds that ended. */
export async function endSecondHolds(
  { queue, holdStore }: HoldNeeds,
  bookId: number,
): Promise<number> {
  const holds = await holdStore.ofBook(bookId);
  const bestFirst = [...holds.filter((hold) => hold.copyId), ...holds];
  const best = (userId: number | null) => bestFirst.find((hold) => hold.userId === userId);
  const spare = holds.filter((hold) => hold !== best(hold.userId));
  // The waiting ones go first, so that none is offered the copy that another gives up.
  spare.sort((a, b) => (a.copyId ?? 0) - (b.copyId ?? 0));
  for (const hold of spare) await queue.end(hold, 'cancelled');
  return spare.length;
}

/**
 * After an undo, brings a locked book's holds and copies into step. A hold that came back gives way
 * to one that has its copy by now. Gives the number of holds that lost their copy, or ended.
 */
export async function settle(
  needs: HoldNeeds,
  bookId: number,
  returned: Set<number>,
): Promise<number> {
  const { calendar, copies, queue, holdStore } = needs;
  const ready = (await holdStore.ofBook(bookId)).filter(({ copyId }) => copyId !== null);
  ready.sort((a, b) => Number(returned.has(a.id)) - Number(returned.has(b.id)));
  const free = new Map(
    (await copies.ofBooks([bookId]))
      .filter(({ state }) => state === 'available' || state === 'held')
      .map((copy) => [copy.id as number | null, copy]),
  );

  let lost = 0;
  for (const { id, copyId, pickupDay } of ready) {
    const copy = free.get(copyId);
    // It would expire at once, though nobody could have collected it.
    const isLapsed = returned.has(id) && pickupDay !== null && pickupDay < calendar.today();
    if (copy && !isLapsed) {
      free.delete(copyId);
      if (copy.state !== 'held') await copies.circulate(copy.id, 'held');
    } else {
      await holdStore.withdrawCopy(id);
      lost++;
    }
  }
  lost += await endSecondHolds(needs, bookId);
  for (const copy of free.values()) if (copy.state === 'held') await queue.offer(copy);
  return lost;
}
