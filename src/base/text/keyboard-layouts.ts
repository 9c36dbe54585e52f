// A scanner presses keys, and the computer's layout decides which characters they give. Each layout
// lists the same keys, row by row: the digits and the next key, the letters, then both with Shift.
// The tables are model-written.
const US = `1234567890-qwertyuiopasdfghjkl;zxcvbnm,./!@#$%^&*()_QWERTYUIOPASDFGHJKL:ZXCVBNM<>?`;
const OTHERS = Object.values({
  french: `&é"'(-è_çà)azertyuiopqsdfghjklmwxcvbn,;:!1234567890°AZERTYUIOPQSDFGHJKLMWXCVBN?./§`,
  belgian: `&é"'(§è!çà)azertyuiopqsdfghjklmwxcvbn,;:=1234567890°AZERTYUIOPQSDFGHJKLMWXCVBN?./+`,
  german: `1234567890ßqwertzuiopasdfghjklöyxcvbnm,.-!"§$%&/()=?QWERTZUIOPASDFGHJKLÖYXCVBNM;:_`,
  spanish: `1234567890'qwertyuiopasdfghjklñzxcvbnm,.-!"·$%&/()=?QWERTYUIOPASDFGHJKLÑZXCVBNM;:_`,
  czech: `+ěščřžýáíé=qwertzuiopasdfghjklůyxcvbnm,.-1234567890%QWERTZUIOPASDFGHJKL"YXCVBNM?:_`,
  russian: `1234567890-йцукенгшщзфывапролджячсмитьбю.!"№;%:?*()_ЙЦУКЕНГШЩЗФЫВАПРОЛДЖЯЧСМИТЬБЮ,`,
});

const retype = (text: string, from: string, to: string): string =>
  [...text].map((character) => to[from.indexOf(character)] ?? character).join('');

/** What the scanner meant, if either it or the computer has the US layout and the other has not. */
export function onOtherLayouts(typed: string): string[] {
  const meant = OTHERS.flatMap((other) => [retype(typed, other, US), retype(typed, US, other)]);
  return [...new Set(meant)].filter((text) => text !== typed);
}
