const WORDS = [
  '(?:grand |sub-?)?totals?',
  'total (?:général|general|geral)',
  'total (?:number of )?(?:books|titles|items|copies|pupils|students|members)',
  'summe|gesamt|gesamtsumme|insgesamt|totaal|totale|jumlah',
  '合计|总计|合計|總計|합계|총계|المجموع|الإجمالي',
];
// As in `15`, `(1,250)` and `15 books`.
const COUNT = String.raw`\(?\p{Nd}[\p{Nd}.,]*(?: ?\p{L}+)?\)?`;

/** What a spreadsheet's last row says where the others have a title or a name. */
export const TOTAL = new RegExp(`^(?:${WORDS.join('|')})(?: ?[:：=])?(?: ?${COUNT})?$`, 'iu');
