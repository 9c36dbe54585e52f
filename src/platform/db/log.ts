/** The part of a pino logger that is used here. */
export interface Log {
  level?: string;
  debug(details: object, message: string): void;
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}
