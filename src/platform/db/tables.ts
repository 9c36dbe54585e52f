/**
 * The row type of each table. A migration adds those that it makes, by declaration merging.
 * Columns hold only integers, text and null, so a row means the same on every engine.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Tables {}
