import { z } from 'zod';
import { optional } from '../input.js';
import { LANGUAGES } from '../web/languages.js';

export const choiceInput = z.object({ language: optional(z.enum(LANGUAGES)) });
