// Intl knows several codes for each of these languages, some withdrawn. MARC uses these.
// prettier-ignore
const PREFERRED = [
  'aka', 'alb', 'ara', 'arm', 'aym', 'aze', 'baq', 'bur', 'chi', 'cre', 'cze', 'dut', 'dzo', 'est',
  'fre', 'ful', 'geo', 'ger', 'gre', 'grn', 'guj', 'hrv', 'ice', 'iku', 'ipk', 'jav', 'kau', 'kom',
  'kon', 'kur', 'lav', 'mac', 'mao', 'may', 'mlg', 'mon', 'nep', 'nor', 'oji', 'ori', 'orm', 'per',
  'pus', 'que', 'rum', 'san', 'slo', 'srd', 'srp', 'swa', 'tib', 'uzb', 'wel', 'yid', 'zha',
];
/** What Intl does not lead to. */
const OTHERS = { bh: 'bih', tw: 'twi', yue: 'chi' };

const codes = new Map(Object.entries(OTHERS));

/** The MARC code for a BCP 47 tag: "de-AT" is "ger". */
export function marcLanguage(tag: string | null): string {
  const language = tag?.split('-')[0] ?? 'und';
  let code = codes.get(language);
  if (!code) codes.set(language, (code = findCode(language)));
  return code;
}

function findCode(typed: string): string {
  const language = new Intl.Locale(typed).language ?? 'und';
  if (language.length === 3) return language;
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  // Nearly always, the two codes of a language begin alike.
  for (const first of [language.charAt(0), ...letters]) {
    const candidates = letters.flatMap((second) => letters.map((third) => first + second + third));
    const code = [...PREFERRED, ...candidates].find(
      (code) => Intl.getCanonicalLocales(code)[0] === language,
    );
    if (code) return code;
  }
  return 'und';
}
