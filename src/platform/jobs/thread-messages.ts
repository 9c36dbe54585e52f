import * as errors from '../../base/errors.js';
import * as databaseErrors from '../db/errors.js';

export interface ThreadCall {
  module: string;
  name: string;
  input: unknown;
}

interface SerializedError {
  kind: string;
  properties: object;
}

export type ThreadMessage =
  { progress: unknown } | { result: unknown } | { error: SerializedError };

const knownErrors: Record<string, { prototype: Error }> = { Error, ...errors, ...databaseErrors };

/** The nearest class that both threads know. */
function kindOf(object: object): string {
  const { name } = object.constructor;
  return name in knownErrors ? name : kindOf(Object.getPrototypeOf(object) as object);
}

/** Cloning would lose an error's class, and with it a refusal's key and values. */
export function serializeError(thrown: unknown): SerializedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  const refusal = error instanceof errors.Refusal && error;
  const details = refusal ? { key: refusal.key, values: refusal.values, field: refusal.field } : {};
  return { kind: kindOf(error), properties: { name, message, stack, code, ...details } };
}

export function deserializeError({ kind, properties }: SerializedError): Error {
  const error = Object.assign(new Error(), properties);
  return Object.setPrototypeOf(error, (knownErrors[kind] ?? Error).prototype) as Error;
}
