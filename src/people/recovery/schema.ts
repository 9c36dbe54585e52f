import { z } from 'zod';
import { singleLine } from '../../base/input.js';

export const forgottenInput = z.object({
  email: singleLine(254)
    .min(1)
    .regex(/^[^\s@]+@[^\s@]+$/, 'recovery.forgotten.notAnEmail'),
});

export const resetInput = z.object({ password: z.string().min(1) });

export const changeInput = z.object({ currentPassword: z.string().min(1), ...resetInput.shape });

export type PasswordChange = z.infer<typeof changeInput>;
