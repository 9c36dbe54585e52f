import { z } from 'zod';
import { line } from '../../base/input.js';

export const tokenInput = z.object({ name: line(100).min(1), currentPassword: z.string().min(1) });
