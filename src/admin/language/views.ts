/** admin/language/choose */
export interface ChooseLanguageView {
  languages: { code: string; name: string; isCurrent: boolean }[];
  /** Where to return to, with the sub-path. */
  back: string;
}
