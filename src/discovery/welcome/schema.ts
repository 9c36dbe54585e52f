import { z } from 'zod';
import { checkbox, optional, paragraphs, singleLine, wholeNumber } from '../../base/input.js';

export const welcomeInput = z.object({
  heading: optional(singleLine(100)),
  welcome: optional(paragraphs(2000)),
  takesWishes: checkbox,
  mostWishes: wholeNumber(1, 100),
});
