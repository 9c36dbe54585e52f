import { isDeepStrictEqual } from 'node:util';
import { requireRole, type Actor } from '../../base/access.js';
import { Conflict, Invalid, NotFound, type EditCheck } from '../../base/errors.js';
import { BUILT_IN_KINDS, inUse, keysInUse, type OwnKind } from '../../base/kinds.js';
import { LANGUAGES } from '../../base/languages.js';
import { fold } from '../../base/text/fold.js';
import type { Database } from '../../platform/db/database.js';
import { ownKindsIn, type Preferences } from '../../platform/preferences/service.js';
import type { Undo, Undoable } from '../../platform/undo/service.js';
import type { EditMany } from '../books/selection/edits.js';
import type { Books } from '../books/service.js';
import type { Search } from '../search/service.js';
import { newKey } from './key.js';

const MOST_KINDS = 50;

/** The kinds that the admin adds to the built-in ones. */
export interface Kinds {
  /** Each kind in use, with its number of records. */
  counts(): Promise<{ key: string; count: number }[]>;
  get(key: string): Promise<OwnKind>;
  add(actor: Actor, name: string): Promise<OwnKind>;
  rename(actor: Actor, key: string, name: string, check?: EditCheck<OwnKind>): Promise<OwnKind>;
  /** Its records get the kind `to`. */
  remove(actor: Actor, key: string, to: string): Promise<Undoable<{ name: string; count: number }>>;
}

interface Needs {
  db: Database;
  preferences: Preferences;
  undo: Undo;
  books: Books;
  search: Search;
  editMany: EditMany;
}

export function createKinds({ db, preferences, undo, books, search, editMany }: Needs): Kinds {
  /** Stores the kind that `change` makes of the list, in place of any with its key. */
  function save(actor: Actor, change: (own: OwnKind[]) => OwnKind | Promise<OwnKind>) {
    return db.transaction(async () => {
      requireRole(actor, 'admin');
      const own = await ownKindsIn(db);
      const kind = await change(own);
      const at = own.findIndex(({ key }) => key === kind.key);
      const ownKinds = at < 0 ? [...own, kind] : own.with(at, kind);
      await preferences.update(actor, { ownKinds }, (locked) => {
        if (!isDeepStrictEqual(locked.ownKinds, own)) throw new Conflict('kinds.changedMeanwhile');
      });
      return kind;
    });
  }

  async function requireFree(name: string, others: OwnKind[]): Promise<void> {
    const names = inUse(others).map((kind) => kind.name);
    for (const language of LANGUAGES) {
      const { t } = await preferences.wording(language);
      names.push(...BUILT_IN_KINDS.map((key) => t(`kinds.names.${key}`)));
    }
    if (names.map(fold).includes(fold(name))) throw new Conflict('kinds.taken', { name }, 'name');
  }

  const removed = undo.define('kind-removed', async (actor, kind: OwnKind) => {
    await save(actor, async (own) => {
      await requireFree(kind.name, without(own, kind.key));
      return kind;
    });
    return [];
  });

  async function remove(actor: Actor, key: string, to: string) {
    const { name } = await save(actor, (own) => {
      const kind = theOne(own, key);
      if (!keysInUse(without(own, key)).includes(to)) throw new Invalid('kinds.noTarget', {}, 'to');
      return { ...kind, became: to };
    });
    let count = 0;
    for await (const ids of search.all({ text: '', filters: { kind: key }, isStaff: true })) {
      const locked = (await books.lock(ids)).filter(({ kind }) => kind === key);
      count += (await editMany(actor, locked, () => ({ kind: to }))).length;
    }
    // Last, so that it is undone first, and the records have a kind to go back to.
    removed.note({ key, name });
    return { name, count };
  }

  return {
    async counts() {
      const { entries } = await search.browse('kind', { limit: 2 * MOST_KINDS });
      if (entries.length === 0) entries.push({ value: 'book', count: await books.count() });
      return keysInUse(await ownKindsIn(db)).map((key) => ({
        key,
        count: entries.find(({ value }) => value === key)?.count ?? 0,
      }));
    },

    get: async (key) => theOne(await ownKindsIn(db), key),

    add: (actor, name) =>
      save(actor, async (own) => {
        if (inUse(own).length >= MOST_KINDS)
          throw new Invalid('kinds.tooMany', { max: MOST_KINDS });
        await requireFree(name, own);
        return { key: newKey(name, own), name };
      }),

    rename: (actor, key, name, check) =>
      save(actor, async (own) => {
        const kind = theOne(own, key);
        check?.(kind);
        await requireFree(name, without(own, key));
        return { ...kind, name };
      }),

    remove: (actor, key, to) =>
      undo.record(
        actor,
        () => remove(actor, key, to),
        (values) => ({ key: 'undo.changes.kindRemoved', values }),
      ),
  };
}

const without = (own: OwnKind[], key: string): OwnKind[] => own.filter((kind) => kind.key !== key);

function theOne(own: OwnKind[], key: string): OwnKind {
  const kind = inUse(own).find((one) => one.key === key);
  if (!kind) throw new NotFound('kinds.gone');
  return kind;
}
