import { paths } from '../../base/paths/index.js';
import type { Translator } from '../../platform/messages/translator.js';
import type { FilledShelf } from './service.js';
import { keyOf } from './shelf.js';
import type { ShelfDisplay } from './views.js';

export function shelfDisplay({ shelf, list, entries }: FilledShelf, t: Translator): ShelfDisplay {
  const { kind } = shelf;
  const isDraft = list?.isShown === false;
  const shown = { key: keyOf(shelf), kind, entries, isDraft, note: list?.note ?? null };
  if (list) return { ...shown, title: list.name, path: paths.list(list.id) };
  if (shelf.kind === 'subject') {
    return { ...shown, title: shelf.tag, path: paths.books({ tag: shelf.tag, view: 'grid' }) };
  }
  const order = kind === 'new' && { sort: 'added', order: 'desc' };
  const path = kind === 'borrowed' ? undefined : paths.books({ ...order, view: 'grid' });
  return { ...shown, title: t(`shelves.titles.${kind}`), path };
}
