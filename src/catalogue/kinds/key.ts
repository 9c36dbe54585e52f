import { isBuiltIn, type OwnKind } from '../../base/kinds.js';
import { fold } from '../../base/text/fold.js';

const LONGEST = 30;

/** `board-game` for "Board game". A removed kind's key is not used again, unless for its name. */
export function newKey(name: string, own: OwnKind[]): string {
  const former = own.find((kind) => kind.became && fold(kind.name) === fold(name));
  if (former) return former.key;

  const words = fold(name)
    .slice(0, LONGEST)
    .match(/[a-z\d]+/g);
  const stem = words?.join('-') ?? 'own';
  const isTaken = (key: string) => isBuiltIn(key) || own.some((kind) => kind.key === key);
  let key = stem;
  for (let number = 2; isTaken(key); number++) key = `${stem}-${number}`;
  return key;
}
