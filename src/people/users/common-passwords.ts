const RUNS = [
  '0123456789',
  'abcdefghijklmnopqrstuvwxyz',
  'qwertyuiopasdfghjklzxcvbnm',
  'qwertzuiopasdfghjklyxcvbnm',
  'azertyuiopqsdfghjklmwxcvbn',
].flatMap((run) => [run.repeat(2), [...run.repeat(2)].reverse().join('')]);

let listed: Promise<Set<string>> | undefined;

async function loadList(): Promise<Set<string>> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return new Set(dictionary['passwords-common']);
}

/**
 * Whether a folded password is a much-used one, a run of keys, or one of those repeated or padded.
 * The list holds few long passwords: when people must type more, that is how they do it.
 */
export async function isCommon(password: string): Promise<boolean> {
  const list = await (listed ??= loadList());
  const isRun = (text: string): boolean => RUNS.some((run) => run.includes(text));
  const isObvious = (text: string): boolean => {
    const unit = repeatedUnit(text);
    return list.has(text) || list.has(unit) || isRun(unit) || (unit !== text && unit.length < 5);
  };
  if (isObvious(password)) return true;

  const [, word, digits = ''] = /^([a-z]+)(\d*)[!?.*#$@]*$/.exec(password) ?? [];
  return word !== undefined && isObvious(word) && (digits.length <= 4 || isObvious(digits));
}

/** "ab" of "ababab", and the whole of a text that does not repeat. */
function repeatedUnit(text: string): string {
  return text.slice(0, text.repeat(2).indexOf(text, 1));
}
