/** The zeros of the Arabic, Persian, Devanagari, Bengali, Tamil, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xbe6, 0xe50, 0xff10];
const OTHER_DIGIT = /[٠-٩۰-۹०-९০-৯௦-௯๐-๙０-９]/g;

/** The text with its digits as 0 to 9. */
export function plainDigits(text: string): string {
  if (text.search(OTHER_DIGIT) < 0) return text;
  return text.replace(OTHER_DIGIT, (digit) => {
    const code = digit.charCodeAt(0);
    return String(code - (ZEROS.findLast((zero) => zero <= code) ?? 0));
  });
}
