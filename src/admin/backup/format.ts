import { z } from 'zod';

export const MANIFEST = 'dustjacket-backup.json';
export const TABLES = 'tables/';
export const FILES = 'files/';
export const FORMAT_VERSION = 1;

/** The folders of the data folder that a backup holds. */
export const FOLDERS = ['covers', 'pages', 'decorators', 'public'];

export const manifestSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  madeAt: z.iso.datetime(),
  migrations: z.array(z.string()),
  tables: z.record(
    z.string(),
    z.object({ columns: z.array(z.string()), lastId: z.int().optional() }),
  ),
});

export type Manifest = z.infer<typeof manifestSchema>;

export interface BackupSummary {
  madeAt: number;
  /** By table. */
  rows: Record<string, number>;
  files: number;
}

/** What a person would recognise their library by. */
export function countsOf({ rows, files }: BackupSummary): Record<string, number> {
  return { books: rows.books ?? 0, users: rows.users ?? 0, files };
}
