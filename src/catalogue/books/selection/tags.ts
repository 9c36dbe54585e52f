import { valueKey } from '../../search/value-key.js';

export interface TagChanges {
  add: string[];
  remove: string[];
}

/** "Sci Fi" and "Sci-Fi" are one tag, as they are to the filter. */
const keyOf = (tag: string): string => valueKey('tag', tag);

/** A tag that is both taken off and added changes its spelling. */
export function retag(before: string[], { add, remove }: TagChanges): string[] {
  const unwanted = new Set(remove.map(keyOf));
  const kept = before.filter((tag) => !unwanted.has(keyOf(tag)) || add.includes(tag));
  const had = new Set(kept.map(keyOf));
  return [...kept, ...add.filter((tag) => !had.has(keyOf(tag)) && had.add(keyOf(tag)))];
}

/** What turned the one list into the other. */
export function tagChanges(before: string[], after: string[]): TagChanges {
  return {
    add: after.filter((tag) => !before.includes(tag)),
    remove: before.filter((tag) => !after.includes(tag)),
  };
}
