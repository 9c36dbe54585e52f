// ISO 5426, the Latin character set of older UNIMARC files. The upper half, from 0xa0, by rows.
const UPPER_HALF = [
  '\xa0¡„£$¥†§′‘“«♭©℗®',
  'ʻʼ‚???‡·″’”»♯ʹʺ¿',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c',
  '\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d?\u0360??',
  '?ÆĐ???Ĳ?ŁØŒ?Þ???',
  '?æđð?ıĳ?łøœßþ???',
]
  .join('')
  .replaceAll('?', '\ufffd');

/** What the set does not define becomes U+FFFD. */
export function decodeIso5426(bytes: Buffer): string {
  return (
    bytes
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) =>
        '\x88\x89'.includes(byte) ? byte : (UPPER_HALF[byte.charCodeAt(0) - 0xa0] ?? '\ufffd'),
      )
      // An accent comes before its letter here, and after it in Unicode.
      .replace(/(\p{M}+)(\P{M}?)/gu, '$2$1')
  );
}
