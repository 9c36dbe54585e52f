import { z } from 'zod';
import { singleLine } from '../../../base/input.js';

export const SECRET = /^[A-Z2-7]{32}$/;

export const confirmationInput = z.object({ currentPassword: z.string().min(1) });

export const switchOnInput = z.object({
  secret: z.string().regex(SECRET),
  code: singleLine(100).min(1),
  ...confirmationInput.shape,
});

export type SwitchOn = z.infer<typeof switchOnInput>;
