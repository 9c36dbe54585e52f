/** A decorator that is unknown, broken or part of a cycle, or a wrong setting. */
export class DecoratorError extends Error {
  override name = 'DecoratorError';
}

export function unknownDecorator(name: string, namedBy: string): DecoratorError {
  return new DecoratorError(
    `Unknown decorator "${name}", named by ${namedBy}. Correct the name, or add the decorator.`,
  );
}

export function cycle(names: readonly string[]): DecoratorError {
  return new DecoratorError(`Decorators form a cycle: ${names.join(' → ')}. Remove one step.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Logs an error that the plugin recovered from. */
export type LogError = (error: Error) => void;
