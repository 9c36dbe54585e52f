import { requireRole, type Actor } from '../../base/access.js';
import { NotFound } from '../../base/errors.js';
import {
  defineConversion,
  type BookValues,
  type ConversionNeeds,
} from '../own-fields/conversion.js';
import { fieldNamed, type OwnField } from '../own-fields/field.js';
import { booksIn } from '../own-fields/impact.js';
import type { OwnFields } from '../own-fields/service.js';
import { readValue, withValue } from '../own-fields/values.js';
import { guessType } from './guess-type.js';
import { createExtraFieldStore } from './store.js';

export interface Promoted {
  field: OwnField;
  isNew: boolean;
  /** Numbers of books. A value stays if it does not fit, or if the field has another. */
  moved: number;
  left: number;
  /** False while a job moves the rest. */
  isDone: boolean;
}

/** Moves an extra field's values into the own field of its name, which it adds if there is none. */
export interface Promotion {
  promote(this: void, actor: Actor, name: string): Promise<Promoted>;
  isPromoting(this: void): Promise<boolean>;
}

const textIn = ({ extra }: BookValues, name: string): string | undefined =>
  Object.hasOwn(extra, name) ? extra[name] : undefined;

function moveIn(book: BookValues, field: OwnField, name: string) {
  const value = readValue(field, textIn(book, name) ?? '');
  if (value === undefined || (book.ownValues[field.id] ?? value) !== value) return undefined;
  return {
    extra: Object.fromEntries(Object.entries(book.extra).filter(([other]) => other !== name)),
    ownValues: withValue(book.ownValues, field.id, value),
  };
}

export function createPromotion(needs: ConversionNeeds & { ownFields: OwnFields }): Promotion {
  const { db, ownFields } = needs;
  const store = createExtraFieldStore(db);

  const conversion = defineConversion<{ name: string; left: number }>(
    needs,
    'promote extra field',
    {
      changeOf: (book, field, { name }) => moveIn(book, field, name),
      async finish({ name, left }) {
        if (left === 0) await store.delete(name);
      },
    },
  );

  return {
    isPromoting: () => conversion.isUnderWay(),

    async promote(actor, name) {
      requireRole(actor, 'librarian');
      const extra = (await store.all()).find((one) => one.name === name);
      if (!extra) throw new NotFound('extraFields.notFound', { name });
      const known = fieldNamed(await ownFields.all(), name);
      const counts = await ownFields.tally((book) => textIn(book, name));
      const details = { ...extra, ...guessType(counts), isOnSpine: false };
      const moved = booksIn(
        known
          ? await ownFields.tally((book) => moveIn(book, known, name) && name)
          : [...counts].filter(([text]) => readValue(details, text) !== undefined),
      );
      const left = booksIn(counts) - moved;

      return db.transaction(async () => {
        const field = known ?? (await ownFields.add(actor, details));
        const isDone = await conversion.start(actor, field.id, { name, left });
        return { field, isNew: !known, moved, left, isDone };
      });
    },
  };
}
