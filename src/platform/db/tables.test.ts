import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blueprintOf } from './blueprint.js';
import { findMigrations } from './migrate.js';

/** By table and column, a type such as `string | null`. */
type Shape = Record<string, Record<string, string>>;

const orNull = (type: string, isNullable = false) => (isNullable ? `${type} | null` : type);

async function madeByMigrations(): Promise<Shape> {
  const types = {
    id: 'generated',
    integer: 'number',
    bigint: 'number',
    key: 'string',
    text: 'string',
  };
  // `migrate` makes this one itself.
  const shape: Shape = { migrations: { name: 'string' } };
  for (const { name, columns } of await blueprintOf(await findMigrations())) {
    shape[name] = Object.fromEntries(
      Object.entries(columns).map(([column, { type, nullable }]) => [
        column,
        orNull(types[type], nullable),
      ]),
    );
  }
  return shape;
}

function declaredInTables(): Shape {
  const file = fileURLToPath(new URL('tables.ts', import.meta.url));
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const tables = checker.tryGetMemberInModuleExports('Tables', module)!;

  function describe(type: ts.Type): string {
    if (checker.typeToString(type) === 'Generated<number>') return 'generated';
    const value = checker.getBaseTypeOfLiteralType(type.getNonNullableType());
    return orNull(
      checker.typeToString(value),
      checker.isTypeAssignableTo(checker.getNullType(), type),
    );
  }

  function mapProperties<T>(type: ts.Type, read: (property: ts.Type) => T): Record<string, T> {
    const properties = checker.getPropertiesOfType(type);
    return Object.fromEntries(
      properties.map((one) => [one.name, read(checker.getTypeOfSymbol(one))]),
    );
  }

  return mapProperties(checker.getDeclaredTypeOfSymbol(tables), (row) =>
    mapProperties(row, describe),
  );
}

test('tables.ts has the tables, columns, types and nullability that the migrations make', async () => {
  expect(declaredInTables()).toEqual(await madeByMigrations());
});
