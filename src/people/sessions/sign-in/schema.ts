import { z } from 'zod';
import { checkbox, line } from '../../../base/input.js';

export const signInInput = z.object({
  screenName: line(300).min(1),
  password: z.string().min(1),
  rememberMe: checkbox,
});

export const secondStepInput = z.object({ code: line(100).min(1) });
