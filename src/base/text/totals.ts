/** What a spreadsheet's last row says where the others have a title or a name. */
export const TOTAL = /^(?:(?:grand |sub)?totals?|summe|gesamt|totaal|totale|合计|总计|合計):?$/i;
