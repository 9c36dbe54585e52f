// Where ISO 639-2 has two codes for a language, MARC uses these; the others are Intl's to find.
// prettier-ignore
const BIBLIOGRAPHIC = [
  'alb', 'arm', 'baq', 'bur', 'chi', 'cze', 'dut', 'fre', 'geo', 'ger', 'gre', 'ice', 'mac', 'mao',
  'may', 'per', 'rum', 'slo', 'tib', 'wel', 'ara', 'est', 'lav', 'mon', 'nep', 'nor', 'swa', 'yid',
];

const codes = new Map<string, string>();

/** The MARC code for a BCP 47 tag: "de-AT" is "ger". */
export function marcLanguage(tag: string | null): string {
  const language = tag?.split('-')[0] ?? 'und';
  if (language.length === 3) return language;
  let code = codes.get(language);
  if (!code) codes.set(language, (code = findCode(language)));
  return code;
}

function findCode(language: string): string {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  // Nearly always, the two codes of a language begin alike.
  for (const first of [language.charAt(0), ...letters]) {
    const candidates = letters.flatMap((second) => letters.map((third) => first + second + third));
    const code = [...BIBLIOGRAPHIC, ...candidates].find(
      (code) => Intl.getCanonicalLocales(code)[0] === language,
    );
    if (code) return code;
  }
  return 'und';
}
