import { z } from 'zod';
import { checkbox, optional, paragraphs, serial, singleLine } from '../../base/input.js';
import { MOST_AT_ONCE } from '../../catalogue/books/selection/service.js';

const name = singleLine(120).min(1);

export const listInput = z.object({ name, note: optional(paragraphs(2000)), isShown: checkbox });

export const listChanges = listInput.extend({ version: serial });

/** Ids, joined by commas. */
export const booksInput = z.object({
  books: z
    .string()
    .transform((sent): unknown => sent.split(','))
    .pipe(
      z.array(serial).refine((ids) => ids.length <= MOST_AT_ONCE, {
        error: 'selection.tooMany',
        params: { max: MOST_AT_ONCE },
      }),
    ),
});

export const additionInput = booksInput
  .extend({ listId: optional(serial), newName: optional(name) })
  .refine(({ listId, newName }) => listId ?? newName, {
    error: 'lists.add.choose',
    path: ['newName'],
  })
  .refine(({ listId, newName }) => !(listId && newName), {
    error: 'lists.add.notBoth',
    path: ['newName'],
  });

export const ownAdditionInput = z.object({ bookId: serial });
