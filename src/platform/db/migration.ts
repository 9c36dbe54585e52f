export interface ColumnDefinition {
  /**
   * - `id`: a generated primary key, never used twice
   * - `integer`: a count or another row's id; `bigint`: an instant. Both hold any safe integer
   * - `key`: text of at most `length` characters, which can be indexed, and compares by code point
   * - `text`: text of any length, JSON included
   */
  type: 'id' | 'integer' | 'bigint' | 'key' | 'text';
  length?: number;
  nullable?: boolean;
  default?: string | number;
  /** The table whose id this is. Deleting that row is refused, unless `onDelete` says otherwise. */
  references?: string;
  onDelete?: 'cascade' | 'set null';
}

/** Each step does nothing if it is done already, so a migration that was cut off can run again. */
export interface Schema {
  createTable(
    table: string,
    columns: Record<string, ColumnDefinition>,
    options?: { primaryKey?: string[] },
  ): Promise<void>;
  addColumn(table: string, name: string, column: ColumnDefinition): Promise<void>;
  /** Gives a column one value in every row. */
  fillColumn(table: string, name: string, value: number): Promise<void>;
  /** A unique index lets any number of rows hold null. */
  createIndex(table: string, columns: string[], options?: { unique?: boolean }): Promise<void>;
}

export interface Migration {
  /** The file's name without its ending, such as `001-library`. */
  name: string;
  up(schema: Schema): Promise<void>;
}
