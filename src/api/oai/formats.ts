import { OAI_DC } from '../records/dublin-core.js';
import { MARCXML } from '../records/marcxml.js';
import { OaiError } from './errors.js';

/** The protocol's guidelines call MARCXML `marc21`, and many harvesters ask for `marcxml`. */
export const FORMATS = { oai_dc: OAI_DC, marc21: MARCXML, marcxml: MARCXML };

export type MetadataPrefix = keyof typeof FORMATS;

export const isPrefix = (text: string): text is MetadataPrefix => Object.hasOwn(FORMATS, text);

export function knownPrefix(text: string): MetadataPrefix {
  if (isPrefix(text)) return text;
  throw new OaiError(
    'cannotDisseminateFormat',
    `The formats are ${Object.keys(FORMATS).join(', ')}.`,
  );
}
