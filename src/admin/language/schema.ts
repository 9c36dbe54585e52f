import { z } from 'zod';
import { optional } from '../../base/input.js';
import { LANGUAGES } from '../../base/languages.js';

export const choiceInput = z.object({ language: optional(z.enum(LANGUAGES)) });
