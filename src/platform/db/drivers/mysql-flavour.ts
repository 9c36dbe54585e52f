export const isMariaDb = (version: string): boolean => version.includes('MariaDB');

/** The collation that compares by code point and does not ignore trailing spaces. */
export const exactCollation = (version: string): string =>
  isMariaDb(version) ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
