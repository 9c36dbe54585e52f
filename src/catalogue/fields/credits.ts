export const CREDIT_ROLES = [
  'editor',
  'translator',
  'illustrator',
  'narrator',
  'contributor',
] as const;
export type CreditRole = (typeof CREDIT_ROLES)[number];

/** What is known of one of a book's `authors`, beyond the name as shown. */
export interface Credit {
  name: string;
  /** None for an author. */
  role?: CreditRole;
  /** Such as "García Márquez, Gabriel", where the source gives it. */
  filedAs?: string;
}
