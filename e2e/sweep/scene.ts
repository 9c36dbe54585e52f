import type { Role } from '../../dist/base/access.js';
import type { Library } from '../library.js';

/** A page in one state. */
export interface Scene {
  name: string;
  path: string | ((library: Library) => Promise<string>);
  /** Stands in for a `path` that is only known later, in the check that no route is missed. */
  route?: string;
  /** Sent to the path as a form. A field named "file" is sent as a CSV file. */
  form?: Record<string, string>;
  status: number;
}

/** Some scenes, seen by one person in one library. */
export interface Tour {
  name: string;
  /** A role, a screen name that the library has, or nobody for a visitor. */
  as?: Role | { screenName: string };
  settings?: Record<string, string>;
  hasMail?: boolean;
  prepare?: (library: Library) => Promise<unknown>;
  scenes: Scene[];
}

export const shown = (name: string, path: string, status = 200): Scene => ({ name, path, status });

export const sent = (name: string, path: string, form: Scene['form'], status = 200): Scene => ({
  name,
  path,
  form,
  status,
});

export const refused = (name: string, path: string, form: Scene['form'] = {}, status = 422) =>
  sent(name, path, form, status);

/** A page behind a secret link. */
export const linked = (name: string, route: string, path: Scene['path']): Scene => ({
  name,
  route,
  path,
  status: 200,
});
