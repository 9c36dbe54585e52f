import type { BookEvents } from '../../catalogue/books/events.js';
import type { Undo } from '../../platform/undo/service.js';
import type { Choices, Shelf } from '../choices.js';
import { isSame } from './shelf.js';

interface Renamed {
  from: Shelf;
  to: Shelf;
  /** Where it stood, if it made way for a shelf that had the new name already. */
  droppedAt: number | null;
}

/** A subject's shelf follows its tag when that is renamed or merged. */
export function followRenames(choices: Choices, undo: Undo, bookEvents: BookEvents): void {
  const renamed = undo.define('shelf-renamed', (_actor, { from, to, droppedAt }: Renamed) =>
    choices.change('shelves', async (shelves) => {
      if (!shelves) return null;
      if (droppedAt === null) return shelves.map((shelf) => (isSame(shelf, to) ? from : shelf));
      const others = shelves.filter((shelf) => !isSame(shelf, from));
      return [...others.slice(0, droppedAt), from, ...others.slice(droppedAt)];
    }),
  );

  bookEvents.renamed.listen(async ({ kind, from: oldTag, to: tag }) => {
    if (kind !== 'tag') return;
    await choices.change('shelves', async (shelves) => {
      const from = shelves?.find((shelf) => isSame(shelf, { kind: 'subject', tag: oldTag }));
      if (!shelves || !from) return shelves;
      const to = { kind: 'subject', tag } as const;
      const others = shelves.filter((shelf) => shelf !== from);
      const isTaken = others.some((shelf) => isSame(shelf, to));
      renamed.note({ from, to, droppedAt: isTaken ? shelves.indexOf(from) : null });
      return isTaken ? others : shelves.map((shelf) => (shelf === from ? to : shelf));
    });
  });
}
