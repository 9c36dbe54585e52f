import { z } from 'zod';
import { optional, singleLine } from '../../../base/input.js';
import { firstCopyInput } from '../../../catalogue/copies/schema.js';

export const scanInput = z.object({
  isbn: singleLine(64).min(1),
  place: firstCopyInput.shape.place,
  isDouble: optional(z.enum(['true', 'false'])),
});
