import { isSameName } from '../../catalogue/search/value-key.js';
import type { Shelf } from '../choices.js';

export const MOST_SHELVES = 12;
export const SHELF_LENGTH = 12;

/** Names a shelf in a form: `new`, `list:3`, `subject:Sea`. */
export function keyOf(shelf: Shelf): string {
  if (shelf.kind === 'list') return `list:${shelf.listId}`;
  return shelf.kind === 'subject' ? `subject:${shelf.tag}` : shelf.kind;
}

/** Spellings of a tag count as one, as they do in a filter. */
export function isSame(one: Shelf, other: Shelf): boolean {
  if (one.kind !== 'subject' || other.kind !== 'subject') return keyOf(one) === keyOf(other);
  return isSameName('tag', one.tag, other.tag);
}
