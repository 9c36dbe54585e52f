import type { Readable } from 'node:stream';
import type { Actor } from '../../base/access.js';
import { writeCsv } from '../../formats/csv/write.js';
import { writeXlsx } from '../../formats/xlsx/write.js';
import type { Users } from '../users/service.js';
import { CLASS_LIST_FIELDS, USER_FIELDS } from '../users/user-fields.js';
import type { UserFilter } from '../users/user.js';

export const PEOPLE_FORMATS = ['csv', 'xlsx'] as const;
export type PeopleFormat = (typeof PEOPLE_FORMATS)[number];

export interface PeopleExports {
  /** A file that the import of class lists reads again. */
  write(actor: Actor, format: PeopleFormat, filter?: UserFilter): Promise<Readable>;
}

// Only what a class list may hold, so that no secret of an account can come into a file.
const FIELDS = [...CLASS_LIST_FIELDS, 'role'] as const;
const HEADER = [...FIELDS.map((name) => USER_FIELDS[name].column), 'status'];

export function createPeopleExports({ users }: { users: Users }): PeopleExports {
  return {
    async write(actor, format, filter) {
      const people = await users.all(actor, filter);
      const rows = people.map((user) => [...FIELDS.map((name) => user[name]), user.status]);
      return (format === 'csv' ? writeCsv : writeXlsx)(HEADER, rows);
    },
  };
}
