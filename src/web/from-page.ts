import { typedValues } from './forms.js';

/** Whether one of the site's own forms sent this. A script that lacks the field is asked nothing. */
export const isFromPage = (body: unknown): boolean => Boolean(typedValues(body).fromPage);
