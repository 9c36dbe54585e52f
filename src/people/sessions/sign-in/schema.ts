import { z } from 'zod';
import { checkbox, singleLine } from '../../../base/input.js';

export const signInInput = z.object({
  screenName: singleLine(300).min(1),
  password: z.string().min(1),
  rememberMe: checkbox,
});

export const secondStepInput = z.object({ code: singleLine(100).min(1) });
