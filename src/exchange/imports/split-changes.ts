import type { Changes } from './import.js';

/** In the order in which they are taken back: a book goes after its copies, and a place last. */
const PARTS = ['loans', 'copies', 'editedCopies', 'revised', 'traces', 'books', 'places'] as const;

/** The first `size` things to take back of a transaction's changes, and the rest if there is any. */
export function splitChanges(changes: Changes, size: number): [now: Changes, later?: Changes] {
  const [now, later] = [{ ...changes }, { ...changes }];
  let room = size;
  for (const part of PARTS) {
    const items = changes[part] ?? [];
    Object.assign(now, { [part]: items.slice(0, Math.max(0, room)) });
    Object.assign(later, { [part]: items.slice(Math.max(0, room)) });
    room -= items.length;
  }
  return room < 0 ? [now, later] : [now];
}
