import { z } from 'zod';
import { serial } from '../../base/input.js';

export const moveInput = z.object({ bookId: serial });
