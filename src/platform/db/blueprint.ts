import type { ColumnDefinition, Migration } from './migration.js';

export interface TablePlan {
  name: string;
  columns: Record<string, ColumnDefinition>;
  /** Empty for a table without a primary key. */
  key: string[];
  hasGeneratedIds: boolean;
}

function parentsFirst(tables: Map<string, TablePlan>): TablePlan[] {
  const ordered = new Set<TablePlan>();
  function visit(table: TablePlan, path: string[]): void {
    if (path.includes(table.name)) {
      throw new Error(
        `Foreign keys form a circle (${path.join(', ')}), which restore cannot load.`,
      );
    }
    for (const { references = '' } of Object.values(table.columns)) {
      const parent = tables.get(references);
      if (parent) visit(parent, [...path, table.name]);
    }
    ordered.add(table);
  }
  for (const table of tables.values()) visit(table, []);
  return [...ordered];
}

/**
 * The tables that these migrations make, each after those that it refers to. This is the same for
 * every engine, and leaves out tables of other programs in the same database.
 */
export async function blueprintOf(migrations: Migration[]): Promise<TablePlan[]> {
  const tables = new Map<string, TablePlan>();
  for (const migration of migrations) {
    await migration.up({
      async createTable(name, columns, { primaryKey = [] } = {}) {
        const ids = Object.keys(columns).filter((column) => columns[column]?.type === 'id');
        const key = [...ids, ...primaryKey];
        tables.set(name, { name, columns: { ...columns }, key, hasGeneratedIds: ids.length > 0 });
      },
      async addColumn(table, name, column) {
        Object.assign(tables.get(table)?.columns ?? {}, { [name]: column });
      },
      async fillColumn() {},
      async createIndex() {},
    });
  }
  return parentsFirst(tables);
}
