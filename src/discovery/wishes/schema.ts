import { z } from 'zod';
import { optional, paragraphs, serial, singleLine } from '../../base/input.js';
import { readIsbn } from '../../base/text/isbn.js';
import { isbn } from '../../catalogue/fields/types.js';
import type { Answer } from './wish.js';

/** An ISBN alone will do, in either field. */
export const wishInput = z
  .object({ title: optional(singleLine(300)), isbn: isbn.rule, note: optional(paragraphs(1000)) })
  .refine(({ title, isbn }) => title ?? isbn, { error: 'input.required', path: ['title'] })
  .transform(({ title, isbn, note }) => {
    const inTitle = readIsbn(title ?? '');
    return { title: title ?? isbn ?? '', isbn: isbn ?? (inTitle.ok ? inTitle.isbn : null), note };
  });

/** The outcome is a state, or the id of the book that is here. */
export const answerInput = z
  .object({
    version: serial,
    outcome: z.union([z.enum(['open', 'ordered', 'declined']), serial]),
    answer: optional(paragraphs(1000)),
  })
  .refine(({ outcome, answer }) => outcome !== 'declined' || answer, {
    error: 'wishes.answer.sayWhy',
    path: ['answer'],
  })
  .transform(({ outcome, ...rest }): Answer & { version: number } =>
    typeof outcome === 'number'
      ? { ...rest, state: 'here', bookId: outcome }
      : { ...rest, state: outcome, bookId: null },
  );
