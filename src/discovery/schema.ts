import { z } from 'zod';
import { STEPS } from './order.js';

/** One form has the buttons of every row. Each sends its step and its row, such as `up:12`. */
export const stepInput = z.object({
  step: z
    .string()
    .transform((sent) => /^(\w+):(.+)$/s.exec(sent)?.slice(1))
    .pipe(z.tuple([z.enum(STEPS), z.string()])),
});
