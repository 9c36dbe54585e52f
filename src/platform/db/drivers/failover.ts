import { WrongSetting } from '../../../base/errors.js';
import { ConnectionLost, DatabaseUnavailable } from '../errors.js';
import type { Driver } from './driver.js';
import { connectInTime } from './watchdog.js';

type Open = (url: URL) => Promise<Driver>;

/** The URL's own server, and then those of `?fallback=db2,db3:3307`. */
function nodesOf(url: URL): URL[] {
  const first = new URL(url);
  first.searchParams.delete('fallback');
  const hosts = url.searchParams.getAll('fallback').flatMap((list) => list.split(','));
  const others = hosts.map((host) => {
    const address = `${url.protocol}//${host.trim()}`;
    if (!/^[\w.:[\]-]+$/.test(host.trim()) || !URL.canParse(address)) {
      throw new WrongSetting('In DATABASE_URL, fallback must be a list such as db2,db3:3307.');
    }
    return Object.assign(new URL(first), { host: new URL(address).host });
  });
  return [first, ...others];
}

/** Uses the first of a cluster's nodes that answers, and chooses again when that one fails. */
export async function openWithFailover(url: URL, waitMs: number, open: Open): Promise<Driver> {
  const nodes = nodesOf(url);
  if (nodes.length === 1) return open(url);

  async function firstThatAnswers(): Promise<{ node: URL; driver: Driver }> {
    const causes = [];
    for (const node of nodes) {
      try {
        return { node, driver: await connectInTime(() => open(node), waitMs) };
      } catch (error) {
        if (!(error instanceof DatabaseUnavailable)) throw error;
        causes.push(error.message);
      }
    }
    throw new DatabaseUnavailable(causes.join(' '));
  }

  let current = await firstThatAnswers();
  let choosing: Promise<void> | undefined;
  let closed = false;

  async function chooseAgain(): Promise<void> {
    let spare = await firstThatAnswers();
    if (!closed && spare.node !== current.node) [current, spare] = [spare, current];
    void spare.driver.close();
  }

  async function onAnyNode<T>(
    use: (driver: Driver) => Promise<T>,
    isIdempotent = true,
  ): Promise<T> {
    const tried = current;
    try {
      return await use(tried.driver);
    } catch (error) {
      if (closed || !(error instanceof DatabaseUnavailable)) throw error;
      if (current === tried) {
        await (choosing ??= chooseAgain().finally(() => (choosing = undefined)));
      }
      // A write whose connection broke may have taken effect.
      if (current === tried || (!isIdempotent && error instanceof ConnectionLost)) throw error;
      return use(current.driver);
    }
  }

  return {
    ...current.driver,
    read: (sql, values) => onAnyNode((driver) => driver.read(sql, values)),
    write: (sql, values) => onAnyNode((driver) => driver.write(sql, values), false),
    begin: (readOnly) => onAnyNode((driver) => driver.begin(readOnly)),
    close() {
      closed = true;
      return current.driver.close();
    },
  };
}
