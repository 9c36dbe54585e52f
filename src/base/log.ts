import { destination, pino, type DestinationStream, type Logger } from 'pino';

interface LoggedRequest {
  method: string;
  routeOptions?: { url?: string };
  ip?: string;
}

/** To stderr. Of a request only the route's pattern is logged: a URL may hold a link's secret. */
export function createLog(level: string, to: DestinationStream = destination(2)): Logger {
  const req = ({ method, routeOptions, ip }: LoggedRequest): object => ({
    method,
    route: routeOptions?.url,
    ip,
  });
  return pino({ level, serializers: { req, err: describeError } }, to);
}

/** Not an error's other properties, where drivers put a query's values or a server's address. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  const cause = error.cause instanceof Error ? error.cause.message : undefined;
  return { type: error.name, message: error.message, stack: error.stack, cause };
}
