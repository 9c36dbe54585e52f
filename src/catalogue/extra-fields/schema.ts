import { z } from 'zod';
import { checkbox } from '../../base/input.js';
import { BOOK_LIMITS } from '../fields/limits.js';

export const visibilityInput = z.object({
  name: z.string().max(2 * BOOK_LIMITS.name),
  isPublic: checkbox,
});

export const promotionInput = visibilityInput.pick({ name: true });
