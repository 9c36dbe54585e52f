import { remembered } from '../text/remembered.js';

export type RowMaker = (values: unknown[]) => Record<string, unknown>;

// An object literal is several times quicker than setting one name after another.
const compile = remembered((columns: string) => {
  const fields = (JSON.parse(columns) as string[]).map(
    (name, i) => `${JSON.stringify(name)}: values[${i}]`,
  );
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the names are quoted
  return new Function('values', `return { ${fields.join()} }`) as RowMaker;
});

/** Gives the function that names a row's values. */
export function rowMaker(columns: string[]): RowMaker {
  return compile(JSON.stringify(columns));
}
