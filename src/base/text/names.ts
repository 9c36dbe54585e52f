const SUFFIX = /,? (?:Jr|Sr|II|III|IV|Ph\.?D|M\.D)\.?(?=,|$)/gi;
const ROLE = / ?\([^()]*\)$/;

/** A name as it is filed: "Jane Austen" is "Austen Jane", and "Tom Reed, Jr." is "Reed Tom". */
export function filingName(name: string): string {
  const bare = name.replace(ROLE, '').replace(SUFFIX, '') || name;
  // "Austen, Jane" is in filing order already.
  if (bare.includes(',')) return bare;
  const words = bare.split(' ');
  return [...words.slice(-1), ...words.slice(0, -1)].join(' ');
}

/** The filing form that a name has unless it is given another: "Austen, Jane". */
export function usualFiling(name: string): string {
  const filed = filingName(name);
  return filed.includes(',') ? filed : filed.replace(' ', ', ');
}

/** In a form's field: the comma or semicolon of any keyboard, or a new line. */
export const BETWEEN_TAGS = /[,;，；、،؛\n]/;
