// A model-written list, folded as `splitWords` folds. It leaves out a word that says something in
// another of these languages, such as "die", "was" or "como".
const FILLERS = new Set(
  `
  a an the of and or in on at to for from with by about is are i my some any do you have please
  book books novel novels series volume vol part number called titled author written
  der das den dem des ein eine einer und von vom zum zur im mit fur uber buch bucher band teil reihe
  el la los las un una y de del en por para con sobre libro libros novela serie tomo
  le les du et une sur livre livres
  的 关 于 书
  `.split(/\s+/),
);

/** Whether a word says little of which book is meant: an article, or "books about". */
export const isFiller = (word: string): boolean => FILLERS.has(word);
