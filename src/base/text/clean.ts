// PostgreSQL cannot store NUL, UTF-8 cannot hold half a surrogate pair, and XML forbids the rest.
const UNSTORABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufeff\ufffe\uffff]/gu;

// Most text is this plain, and needs no work.
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;
const isPlain = (text: string): boolean => text.length < 2000 && PLAIN.test(text);

/** Text as it is stored: NFC, with Unix line ends, without control characters or outer space. */
export function cleanText(text: string): string {
  if (isPlain(text)) return text;
  return text
    .replace(/\r\n?|[\v\f]/g, '\n')
    .replace(UNSTORABLE, '')
    .normalize('NFC')
    .trim();
}

/** The same for text that takes one line, such as a title. */
export function cleanLine(text: string): string {
  return isPlain(text) ? text : cleanText(text).replace(/[ \t\n]+/g, ' ');
}

/** The first characters of a text, never half of one. */
export function firstCharacters(text: string, count: number): string {
  return text.length <= count ? text : [...text.slice(0, 2 * count)].slice(0, count).join('');
}
