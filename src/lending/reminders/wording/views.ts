import type { Language } from '../../../base/languages.js';
import type { EditForm } from '../../../web/edit-form.js';
import type { FormRows } from '../../../web/form-rows.js';
import type { Preview } from './preview.js';

/** `lending/reminders/wording` */
export interface WordingView {
  form: EditForm;
  language: Language;
  /** Of that language, which need not be the page's. */
  direction: 'ltr' | 'rtl';
  languages: { code: string; name: string }[];
  rows: FormRows;
  /** For holds that fall through, which few libraries reword. */
  rareRows: FormRows;
  hasRareWords: boolean;
  placeholders: Record<string, string>;
  /** None while the form has a mistake. */
  preview: Preview | undefined;
  isUnsaved: boolean;
  hasOwnWords: boolean;
}
