import { IntlMessageFormat } from 'intl-messageformat';
import type { MessageValues } from '../../base/errors.js';
import { directionOf, localeOf, type Language } from '../../base/languages.js';
import { memoize } from '../../base/memoize.js';
import { isolated } from '../../base/text/direction.js';

type Compiled = (values?: MessageValues) => string;

const NUMBERS_KEPT = 200;

/**
 * A page asks for dozens of messages, most with no values or with one number, such as a count.
 * Those texts are cached. Users' text never is.
 */
export function compileMessage(source: string, language: Language): Compiled {
  const message = new IntlMessageFormat(source, localeOf(language), undefined, { ignoreTag: true });
  const direction = directionOf(language);
  // The value that chooses a `select`'s case must stay as it is.
  const cases = direction === 'rtl' ? casesIn(message.getAst()) : [];
  const apart = (name: string, value: string): string =>
    cases.includes(`${name}=${value}`) ? value : isolated(value, direction);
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
    return format(withTexts(values, apart));
  };
}

function withTexts(
  values: MessageValues,
  change: (name: string, text: string) => string,
): MessageValues {
  const changed = { ...values };
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'string') changed[name] = change(name, value);
  }
  return changed;
}

/** Each as "name=case". */
function casesIn(parts: ReturnType<IntlMessageFormat['getAst']>): string[] {
  return parts.flatMap((part) => {
    if (!('options' in part)) return [];
    return Object.entries(part.options).flatMap(([name, { value }]) => [
      `${part.value}=${name}`,
      ...casesIn(value),
    ]);
  });
}
