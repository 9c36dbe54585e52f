import { hash } from 'node:crypto';
import type { Actor } from '../../../base/access.js';
import { Conflict } from '../../../base/errors.js';
import { firstCharacters } from '../../../base/text/clean.js';
import type { Undo, Undoable } from '../../../platform/undo/service.js';
import type { Book } from '../book.js';
import type { Plans } from '../deletion/plan.js';
import type { BookChanges } from '../service.js';
import type { EditMany } from './edits.js';

const MOST_LISTED = 10;

/** One value for one field. */
export interface Setting {
  label: string;
  /** Empty, if the field is to be. */
  text: string;
  textOf(book: Book): string;
  changeOf(book: Book): BookChanges;
}

/** What a setting would do. */
export interface Preview {
  /** Numbers of books: where the field is empty, has another value, and is as wanted. */
  filled: number;
  replaced: number;
  unchanged: number;
  /** The commonest of the values that go. */
  going: { value: string; count: number }[];
  /** Differs once any other value would go. */
  digest: string;
}

/** Sets or empties one field of many books: of all of them or none, and it can be undone. */
export interface BulkEdit {
  booksOf(actor: Actor, ids: number[]): Promise<Book[]>;
  /** Refused if the preview is no longer the one that was confirmed, if one was. */
  apply(
    actor: Actor,
    ids: number[],
    setting: Setting,
    confirmed?: string,
  ): Promise<Undoable<Preview>>;
}

export function previewOf(books: Book[], setting: Setting): Preview {
  const texts = books.toSorted((a, b) => a.id - b.id).map((book) => setting.textOf(book));
  const changed = texts.filter((text) => text !== setting.text);
  const going = new Map<string, number>();
  for (const text of changed) if (text) going.set(text, (going.get(text) ?? 0) + 1);
  const replaced = changed.filter(Boolean).length;
  return {
    filled: changed.length - replaced,
    replaced,
    unchanged: texts.length - changed.length,
    going: [...going]
      .sort(([, m], [, n]) => n - m)
      .slice(0, MOST_LISTED)
      .map(([text, count]) => ({ value: shortened(text), count })),
    digest: hash('sha256', JSON.stringify([setting.text, texts]), 'base64url'),
  };
}

export function shortened(text: string): string {
  const line = text.replaceAll('\n', ', ');
  const start = firstCharacters(line, 80);
  return start === line ? line : `${start}…`;
}

export function createBulkEdit(needs: { undo: Undo; plans: Plans; editMany: EditMany }): BulkEdit {
  const { undo, plans, editMany } = needs;
  const scopeOf = (bookIds: number[]) => ({ bookIds, ignoresTies: true });

  return {
    booksOf: async (actor, ids) => (await plans.make(actor, scopeOf(ids))).books,

    apply: (actor, ids, setting, confirmed) =>
      undo.record(
        actor,
        async () => {
          const { books } = await plans.lock(actor, scopeOf(ids));
          const preview = previewOf(books, setting);
          if (confirmed && confirmed !== preview.digest) throw new Conflict('bulkEdit.changed');
          await editMany(actor, books, (book) => setting.changeOf(book));
          return preview;
        },
        ({ filled, replaced }) => ({
          key: setting.text ? 'bulkEdit.changes.set' : 'bulkEdit.changes.emptied',
          values: { count: filled + replaced, name: setting.label, value: shortened(setting.text) },
        }),
      ),
  };
}
