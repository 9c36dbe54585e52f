import { z } from 'zod';
import { singleLine } from '../../base/input.js';

export const tokenInput = z.object({
  name: singleLine(100).min(1),
  currentPassword: z.string().min(1),
});
