import type { Shelf } from '../choices.js';

export const MOST_SHELVES = 12;
export const SHELF_LENGTH = 12;

/** Names a shelf in a form: `new`, `list:3`, `subject:Sea`. */
export function keyOf(shelf: Shelf): string {
  if (shelf.kind === 'list') return `list:${shelf.listId}`;
  return shelf.kind === 'subject' ? `subject:${shelf.tag}` : shelf.kind;
}
