// Text in the wrong code page has words that no language spells, such as "Dvoøák" and "Tomáą".

const spelledWith = (accents: string) => new RegExp(`^(?!.*[^a-z]{5})[a-z${accents}]+$`, 'i');

// The accented letters of each language, model-written. Icelandic is not among the Western ones,
// since Turkish and Estonian look like it in Windows-1252.
// prettier-ignore
const WESTERN = [
  'äöüßé', 'àâæçèéêëîïôœùûüÿ', 'áéíñóúüªº', 'àáâãçéêíóôõúªº', 'àèéìòù', 'àçèéíïòóúü', 'åæøéóòô',
  'åäöé', 'šžáéíäö',
].map(spelledWith);
// prettier-ignore
const OTHERS = [
  'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ', 'âçğıİîöşûü',
  'ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž', 'áæðéíóöúýþ',
].map(spelledWith);
const NOT_LATIN =
  /^(?:[^\p{sc=Latin}\p{Cc}\p{Co}\p{S}]+|[^\ufffd]*[\p{sc=Han}\p{sc=Hang}ぁ-ヿ][^\ufffd]*)$/u;
const PUNCTUATION = /(?<!\p{L})[£°©½¡¿«»№§]|[°©®½«»](?!\p{L})|[‘’´“”„–—…€·•\xa0]/gu;

/** The distinct words that are not plain ASCII. */
export function wordsToJudge(text: string): string[] {
  const words = text.replace(PUNCTUATION, ' ').split(/(?![a-zA-Z])\p{ASCII}/u);
  return [...new Set(words)].filter((word) => word.length < 100 && /\P{ASCII}/u.test(word));
}

export function soundShare(words: string[]): number {
  return shareOf(words, [...WESTERN, ...OTHERS, NOT_LATIN]);
}

export function looksWestern(words: string[]): boolean {
  return shareOf(words, WESTERN) >= 0.9;
}

function shareOf(words: string[], spellings: RegExp[]): number {
  const sound = words.filter((word) => spellings.some((spelling) => spelling.test(word)));
  return words.length === 0 ? 1 : sound.length / words.length;
}
