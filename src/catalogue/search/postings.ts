// A posting says that a book has a term, in a value of so many words. It takes three characters of
// six bits each: 14 bits for the book's offset in its segment, and 4 for the number of words.

export const SEGMENT_SIZE = 2 ** 14;
export const POSTING_LENGTH = 3;
const ZERO = 48;

export function segmentOf(bookId: number): number {
  return Math.floor(bookId / SEGMENT_SIZE);
}

export function posting(bookId: number, valueLength: number): number {
  return ((bookId % SEGMENT_SIZE) << 4) | valueLength;
}

export function writePostings(postings: number[]): string {
  let text = '';
  for (const bits of postings) {
    text += String.fromCharCode(ZERO + (bits >> 12), ZERO + ((bits >> 6) & 63), ZERO + (bits & 63));
  }
  return text;
}

/** The offset in its segment of the book whose posting begins at `at`. */
export function offsetAt(postings: string, at: number): number {
  const high = postings.charCodeAt(at) - ZERO;
  const middle = postings.charCodeAt(at + 1) - ZERO;
  return (high << 8) | (middle << 2) | ((postings.charCodeAt(at + 2) - ZERO) >> 4);
}

export function valueLengthAt(postings: string, at: number): number {
  return (postings.charCodeAt(at + 2) - ZERO) & 15;
}

export function withoutBooks(postings: string, segment: number, bookIds: Set<number>): string {
  let kept = '';
  let from = 0;
  for (let at = 0; at < postings.length; at += POSTING_LENGTH) {
    if (!bookIds.has(segment * SEGMENT_SIZE + offsetAt(postings, at))) continue;
    kept += postings.slice(from, at);
    from = at + POSTING_LENGTH;
  }
  return kept + postings.slice(from);
}
