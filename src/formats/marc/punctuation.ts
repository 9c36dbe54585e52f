const ABBREVIATION =
  /(?:(?<![\p{L}\p{M}\p{N}'’])\p{L}\p{M}*|\b(?:Jr|Sr|Inc|Ltd|Co|Corp|Bros|Dept|etc|ed|Pub)|\.)\.$/u;

/** Takes off what cataloguers put between the parts of a description: "The town scold /". */
export function withoutPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s/:;=,،؛\p{Cf}]/u.test(text.charAt(end - 1))) end--;
  const bare = text.slice(0, end).replace(/^[\s=\p{Cf}]+/u, '');
  const plain =
    bare.endsWith('.') && !ABBREVIATION.test(bare.slice(-12)) ? bare.slice(0, -1) : bare;
  // Brackets mark what the cataloguer supplied, and may open or close in another subfield.
  return plain.replace(/^\[([^[\]]*)\]?$|^([^[\]]*)\]$/, '$1$2').trim();
}
