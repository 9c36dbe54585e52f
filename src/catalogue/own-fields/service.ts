import { requireRole, type Actor } from '../../base/access.js';
import { Conflict, Invalid, NotFound, StaleEdit } from '../../base/errors.js';
import type { Event } from '../../base/events.js';
import type { Undo, Undoable } from '../../platform/undo/service.js';
import { defineConversion, type BookValues, type ConversionNeeds } from './conversion.js';
import { createDefinitions, type Definitions } from './definitions.js';
import {
  fieldNamed,
  isBuiltInName,
  OWN_LIMITS,
  type OwnField,
  type OwnFieldDetails,
} from './field.js';
import { impactOf, type Impact } from './impact.js';
import { createOwnFieldStore } from './store.js';
import { readValue, withValue } from './values.js';

export type Replacements = [from: string, to: string][];

/** The fields that the library adds to its books. */
export interface OwnFields extends Definitions {
  get(actor: Actor, id: number): Promise<OwnField>;
  add(actor: Actor, details: OwnFieldDetails): Promise<OwnField>;
  /** None if the type and choices stay, or if no book is touched. */
  impactOf(actor: Actor, field: OwnField, details: OwnFieldDetails): Promise<Impact | undefined>;
  /** With `replacements`, even none, the books' values are rewritten to fit as far as they can. */
  update(
    actor: Actor,
    field: Pick<OwnField, 'id' | 'version'> & OwnFieldDetails,
    replacements?: Replacements,
  ): Promise<OwnField>;
  countFilled(actor: Actor, id: number): Promise<number>;
  /** Its values stay in the books' rows, unseen, so that this can be undone. */
  remove(actor: Actor, id: number): Promise<Undoable<OwnField>>;
  /** How many books have each text. It reads the whole catalogue. */
  tally(textOf: (book: BookValues) => string | undefined): Promise<Map<string, number>>;
  isConverting(): Promise<boolean>;
}

interface Needs extends ConversionNeeds {
  undo: Undo;
  books: ConversionNeeds['books'] & { refreshIndex(signal: AbortSignal): Promise<void> };
  bookEvents: ConversionNeeds['bookEvents'] & { republished: Event<void> };
  search: { lock(): Promise<void>; markOutdated(): Promise<void> };
}

export function createOwnFields(needs: Needs): OwnFields {
  const { db, jobs, undo, books, search, bookEvents } = needs;
  const store = createOwnFieldStore(db);
  const definitions = createDefinitions(db);
  const tallyOf = (id: number) => store.tally(({ ownValues }) => ownValues[id]);
  const reindex = jobs.define('reindex own fields', (_, { signal }) => books.refreshIndex(signal));

  const conversion = defineConversion<Replacements>(needs, 'convert own field', {
    changeOf({ ownValues }, field, replacements) {
      const value = ownValues[field.id] ?? '';
      const next = readValue(field, value) ?? replacements.find(([from]) => from === value)?.[1];
      if (next === undefined || next === value) return undefined;
      return { ownValues: withValue(ownValues, field.id, next) };
    },
  });

  const deleted = undo.define('own-field-deleted', (actor, id: number) =>
    change(actor, async () => {
      const field = (await store.all()).find((one) => one.id === id);
      if (!field) throw new NotFound('ownFields.notFound');
      await requireRoom();
      await requireFree(field);
      await save(field, { ...field, isDeleted: false });
    }),
  );

  /** The index's lock makes changes take turns, with each other and with books being indexed. */
  function change<T>(actor: Actor, work: () => Promise<T>): Promise<T> {
    return db.transaction(async () => {
      requireRole(actor, 'librarian');
      await search.lock();
      return work();
    });
  }

  async function get(actor: Actor, id: number): Promise<OwnField> {
    requireRole(actor, 'librarian');
    const field = (await definitions.all()).find((one) => one.id === id);
    if (!field) throw new NotFound('ownFields.notFound');
    return field;
  }

  async function requireRoom(): Promise<void> {
    const max = OWN_LIMITS.fields;
    if ((await definitions.all()).length >= max) throw new Conflict('ownFields.tooMany', { max });
  }

  async function requireFree({ id, name }: { id?: number; name: string }): Promise<void> {
    const holder = fieldNamed(await definitions.all(), name);
    if (!holder || holder.id === id) return;
    throw new Conflict('ownFields.nameTaken', { name: holder.name }, 'name');
  }

  async function save(before: OwnField, changed: OwnField): Promise<OwnField> {
    const after = { ...changed, version: before.version + 1 };
    if (before.isPublic !== after.isPublic || before.isDeleted !== after.isDeleted) {
      await search.markOutdated();
      await reindex.enqueue();
    }
    await store.update(after);
    if (publicName(before) !== publicName(after)) await bookEvents.republished.emit();
    return after;
  }

  return {
    ...definitions,
    get,
    tally: (textOf) => store.tally(textOf),
    isConverting: () => conversion.isUnderWay(),
    countFilled: async (actor, id) => store.countFilled((await get(actor, id)).id),

    add: (actor, details) =>
      change(actor, async () => {
        requireOwnName(details.name);
        await requireFree(details);
        await requireRoom();
        return store.insert(details);
      }),

    async impactOf(actor, field, details) {
      requireRole(actor, 'librarian');
      const isSameType = field.type === details.type;
      if (isSameType && field.choices.join('\n') === details.choices.join('\n')) return undefined;
      const impact = impactOf(details, await tallyOf(field.id));
      return (isSameType ? impact.unfit + impact.respelt : impact.filled) > 0 ? impact : undefined;
    },

    update: (actor, changed, replacements) =>
      change(actor, async () => {
        const before = await get(actor, changed.id);
        if (before.version !== changed.version) throw new StaleEdit();
        if (changed.name !== before.name) requireOwnName(changed.name);
        await requireFree(changed);
        const after = await save(before, { ...before, ...changed });
        if (replacements) await conversion.start(actor, after.id, replacements);
        return after;
      }),

    remove: (actor, id) =>
      undo.record(
        actor,
        () =>
          change(actor, async () => {
            const field = await get(actor, id);
            deleted.note(id);
            return save(field, { ...field, isDeleted: true });
          }),
        ({ name }) => ({ key: 'ownFields.changes.deleted', values: { name } }),
      ),
  };
}

const publicName = ({ name, isPublic, isDeleted }: OwnField): string | undefined =>
  isPublic && !isDeleted ? name : undefined;

function requireOwnName(name: string): void {
  if (isBuiltInName(name)) throw new Invalid('ownFields.builtIn', { name }, 'name');
}
