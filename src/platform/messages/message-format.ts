import { IntlMessageFormat } from 'intl-messageformat';
import type { MessageValues } from '../../base/errors.js';
import { memoize } from '../../base/memoize.js';
import { isolated } from '../../base/text/direction.js';

type Compiled = (values?: MessageValues) => string;
type Element = ReturnType<IntlMessageFormat['getAst']>[number];

// The kinds of element, as the ICU parser numbers them.
const [TEXT, GAP] = [0, 1];
const NUMBERS_KEPT = 200;

/**
 * A page asks for dozens of messages, and the ICU formatter is slow. So each part of a message is
 * compiled by itself, and one that depends on a single number remembers its answers.
 */
export function compileMessage(source: string, locale: string): Compiled {
  const formatOf = (message: string | Element[]): IntlMessageFormat =>
    new IntlMessageFormat(message, locale, undefined, { ignoreTag: true });

  function compilePart(element: Element): Compiled {
    const format = formatOf([element]);
    const inFull: Compiled = (values) => String(format.format(values && withIsolates(values)));
    const [name, ...others] = new Set(namesIn(element));
    if (name === undefined) {
      const text = inFull();
      return () => text;
    }
    if (others.length > 0) return inFull;

    const isGap = Number(element.type) === GAP;
    const forNumber = memoize((value: number) => inFull({ [name]: value }), NUMBERS_KEPT);
    return (values) => {
      const value = values?.[name];
      if (typeof value === 'number') return forNumber(value);
      return isGap && typeof value === 'string' ? isolated(value) : inFull(values);
    };
  }

  const parts = formatOf(source).getAst().map(compilePart);
  return (values) => {
    let text = '';
    for (const part of parts) text += part(values);
    return text;
  };
}

function namesIn(element: Element): string[] {
  const own = 'value' in element && Number(element.type) !== TEXT ? [element.value] : [];
  const choices = 'options' in element ? Object.values(element.options) : [];
  return [...own, ...choices.flatMap(({ value }) => value.flatMap(namesIn))];
}

function withIsolates(values: MessageValues): MessageValues {
  const safe = { ...values };
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'string') safe[name] = isolated(value);
  }
  return safe;
}
