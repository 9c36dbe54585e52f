import { z } from 'zod';

export const rangeInput = z.object({ per: z.enum(['day', 'month']).catch('day') });
