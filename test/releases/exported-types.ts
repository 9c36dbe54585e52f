import ts from 'typescript';

/** The types that a module exports, each with the members that a program can name. */
export function exportedTypes(file: string): string[] {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations = [] }: ts.Symbol) =>
    declarations.some((one) => !one.getSourceFile().fileName.includes('node_modules'));

  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  return exports.flatMap((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOwn);
    const names = members.map(({ name }) => name).filter((name) => /^[a-z]\w*$/i.test(name));
    return [alias.name, ...names.map((name) => `${alias.name}.${name}`)];
  });
}
