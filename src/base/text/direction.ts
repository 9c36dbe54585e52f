// The blocks that Unicode keeps for right-to-left scripts.
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/**
 * What `<bdi>` does, for plain text: a title that runs against the sentence around it keeps its own
 * punctuation and digits, and takes none from the sentence. Other text is left as it is.
 */
export function isolated(text: string, sentence: 'ltr' | 'rtl' = 'ltr'): string {
  // An isolate cannot span lines, and a mail program would take its closing mark into a link.
  const isNeeded =
    sentence === 'rtl' ? /\D/.test(text) && !text.includes('://') : RIGHT_TO_LEFT.test(text);
  if (!isNeeded || text.includes('\n')) return text;
  return `\u2068${text}\u2069`;
}

export function withoutIsolates(text: string): string {
  return text.replace(/[\u2068\u2069]/g, '');
}
