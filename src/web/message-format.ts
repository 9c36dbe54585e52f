import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import type { MessageValues } from '../errors.js';
import { isolated } from '../text/direction.js';

export type CompiledMessage = (values?: MessageValues) => string;

/** Gives the function that compiles a message in ICU syntax. */
export function createMessageCompiler(locale: string): (source: string) => CompiledMessage {
  const options = { ignoreTag: true, formatters: formattersFor(locale) };

  return (source) => {
    const format = new IntlMessageFormat(source, locale, undefined, options);
    const inFull: CompiledMessage = (values) =>
      String(format.format(values && withIsolates(values)));
    // Most messages only have gaps for text, which takes a fraction of the time to fill.
    const pieces = source.split(/\{(\w+)\}/);
    if (pieces.some((piece) => /['{}]/.test(piece))) return inFull;

    return (values) => {
      let text = pieces[0] ?? '';
      for (let i = 1; i < pieces.length; i += 2) {
        const value = values?.[pieces[i] as string];
        if (typeof value !== 'string') return inFull(values);
        text += isolated(value) + pieces[i + 1];
      }
      return text;
    };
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

/** The library's own write their arguments out as JSON for each number, to find it in a cache. */
function formattersFor(locale: string): Formatters {
  const plain = new Intl.NumberFormat(locale);
  const cardinal = new Intl.PluralRules(locale);
  return {
    getNumberFormat: (_, style) =>
      style ? new Intl.NumberFormat(locale, style as Intl.NumberFormatOptions) : plain,
    getPluralRules: (_, style) =>
      style?.type === 'ordinal' ? new Intl.PluralRules(locale, style) : cardinal,
    getDateTimeFormat: (_, style) => new Intl.DateTimeFormat(locale, style),
  };
}
