import { z } from 'zod';
import { copyInput } from '../../copies/schema.js';
import { line } from '../../input.js';

export const scanInput = z.object({ isbn: line(64).min(1), place: copyInput.shape.place });
