import { IntlMessageFormat } from 'intl-messageformat';
import type { MessageValues } from '../../base/errors.js';
import { memoize } from '../../base/memoize.js';
import { isolated } from '../../base/text/direction.js';

type Compiled = (values?: MessageValues) => string;

const NUMBERS_KEPT = 200;

/**
 * A page asks for dozens of messages, most with no values or with one number, such as a count.
 * Those texts are cached. Users' text never is.
 */
export function compileMessage(source: string, locale: string): Compiled {
  const message = new IntlMessageFormat(source, locale, undefined, { ignoreTag: true });
  const format: Compiled = (values) => String(message.format(values));
  const withNumber = memoize((name: string) =>
    memoize((value: number) => format({ [name]: value }), NUMBERS_KEPT),
  );
  let withoutValues: string | undefined;

  return (values) => {
    if (!values) return (withoutValues ??= format());
    const names = Object.keys(values);
    const [name = ''] = names;
    const value = values[name];
    if (names.length === 1 && typeof value === 'number') return withNumber(name)(value);
    return format(withIsolates(values));
  };
}

function withIsolates(values: MessageValues): MessageValues {
  const safe = { ...values };
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'string') safe[name] = isolated(value);
  }
  return safe;
}
