/** The standard's number and words for each. They are for programmers, and are not translated. */
const DIAGNOSTICS = {
  operation: [4, 'Unsupported operation'],
  version: [5, 'Unsupported version'],
  parameterValue: [6, 'Unsupported parameter value'],
  missingParameter: [7, 'Mandatory parameter not supplied'],
  parameter: [8, 'Unsupported parameter'],
  syntax: [10, 'Query syntax error'],
  longQuery: [12, 'Too many characters in query'],
  parentheses: [13, 'Invalid or unsupported use of parentheses'],
  quotes: [14, 'Invalid or unsupported use of quotes'],
  contextSet: [15, 'Unsupported context set'],
  index: [16, 'Unsupported index'],
  relation: [19, 'Unsupported relation'],
  relationModifier: [20, 'Unsupported relation modifier'],
  relationForIndex: [22, 'Unsupported combination of relation and index'],
  escape: [26, 'Non special character escaped in term'],
  emptyTerm: [27, 'Empty term unsupported'],
  mask: [28, 'Masking character not supported'],
  shortMask: [29, 'Masked words too short'],
  anchor: [31, 'Anchoring character not supported'],
  maskInPhrase: [33, 'Combination of proximity/adjacency and masking characters not supported'],
  termFormat: [36, 'Term in invalid format for index or relation'],
  manyBooleans: [38, 'Too many boolean operators in query'],
  proximity: [39, 'Proximity not supported'],
  booleanModifier: [46, 'Unsupported boolean modifier'],
  maskPosition: [49, 'Masking character in unsupported position'],
  resultSets: [50, 'Result sets not supported'],
  startRecord: [61, 'First record position out of range'],
  schema: [66, 'Unknown schema for retrieval'],
  packing: [71, 'Unsupported record packing'],
  xpath: [72, 'XPath retrieval unsupported'],
  sort: [80, 'Sort not supported'],
  stylesheet: [110, 'Stylesheets not supported'],
} as const;

export type DiagnosticName = keyof typeof DIAGNOSTICS;

/** SRU's refusal, which goes out in an ordinary answer with status 200. */
export class Diagnostic extends Error {
  readonly uri: string;

  constructor(
    name: DiagnosticName,
    readonly details?: string | number,
  ) {
    const [number, message] = DIAGNOSTICS[name];
    super(message);
    this.uri = `info:srw/diagnostic/1/${number}`;
  }
}
