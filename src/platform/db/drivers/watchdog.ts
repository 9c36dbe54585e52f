import { ServerSilent } from '../errors.js';

interface Closable {
  close(): Promise<void>;
}

const silence = (waitMs: number) =>
  new ServerSilent(`The database server has not answered for ${waitMs} ms.`);

/** A server can also freeze during the handshake, which no driver times out. */
export function connectInTime<Connection extends Closable>(
  connect: () => Promise<Connection>,
  waitMs: number,
): Promise<Connection> {
  return new Promise((resolve, reject) => {
    let isLate = false;
    // Set first, so that it comes before the driver's own.
    const timer = setTimeout(() => {
      isLate = true;
      reject(silence(waitMs));
    }, waitMs);
    connect()
      .then((link) => (isLate ? link.close() : resolve(link)))
      .catch(reject)
      .finally(() => clearTimeout(timer));
  });
}

/**
 * Gives up a query when its server has frozen. A time limit would also end one that is only long,
 * such as a migration. So after each `waitMs`, a new connection tests whether the server is there.
 */
export function createWatchdog(
  connect: () => Promise<Closable>,
  waitMs: number,
): <T>(query: Promise<T>) => Promise<T> {
  let probe: Promise<boolean> | undefined;

  async function isSilent(): Promise<boolean> {
    try {
      void (await connectInTime(connect, waitMs)).close();
      return false;
    } catch (error) {
      // A refusal, such as "too many connections", is an answer.
      return error instanceof ServerSilent;
    } finally {
      probe = undefined;
    }
  }

  return (query) =>
    new Promise((resolve, reject) => {
      let isOver = false;
      const timer = setTimeout(() => void look(), waitMs);
      async function look(): Promise<void> {
        if (await (probe ??= isSilent())) reject(silence(waitMs));
        else if (!isOver) timer.refresh();
      }
      void query.then(resolve, reject).finally(() => {
        isOver = true;
        clearTimeout(timer);
      });
    });
}
