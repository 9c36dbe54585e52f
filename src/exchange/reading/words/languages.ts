import { ASIAN } from './asian.js';
import { CENTRAL } from './central.js';
import { EASTERN } from './eastern.js';
import { ENGLISH } from './english.js';
import { NORTHERN } from './northern.js';
import { SOUTHERN } from './southern.js';
import type { Vocabulary } from './vocabulary.js';
import { WESTERN } from './western.js';

/** By BCP 47 tag. */
export const LANGUAGES: Record<string, Vocabulary> = {
  ...ENGLISH,
  ...WESTERN,
  ...NORTHERN,
  ...CENTRAL,
  ...EASTERN,
  ...ASIAN,
  ...SOUTHERN,
};
