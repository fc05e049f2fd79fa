// Words and sentences around a span of the essay. A span is { start, end }.

export const LONGEST_SENTENCE = 400; // characters on each side of a span

const LETTER = "[\\p{L}\\p{M}\\p{N}'’]";
const TOKEN = new RegExp(`${LETTER}+|\\s+|.`, "gsu");
const IN_WORD = new RegExp(`^${LETTER}`, "u");
const SENTENCE_END = /[.!?]["'”’)]*(?=\s|$)|(?=\n)/g;

export const tokens = (text) => text.match(TOKEN) ?? [];
export const covered = (text, { start, end }) => text.slice(start, end);
export const spliced = (text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end);

const before = (text, place, reach = 50) => text.slice(Math.max(0, place - reach), place);
const after = (text, place, reach = 50) => text.slice(place, place + reach);
const wordLength = (token = "") => (IN_WORD.test(token) ? token.length : 0);

// The span and the letters that touch it.
export function withLetters(text, { start, end }) {
  return {
    start: start - wordLength(tokens(before(text, start)).at(-1)),
    end: end + wordLength(tokens(after(text, end))[0]),
  };
}

// The span and the word on each side.
export function withNeighbours(text, { start, end }) {
  return {
    start: start - before(text, start).match(/\S*[^\S\n]*$/)[0].length,
    end: end + after(text, end).match(/^[^\S\n]*\S*/)[0].length,
  };
}

// The span without its outer spaces, and with the rest of any word that it cuts.
export function wholeWords(text, span) {
  const words = covered(text, span);
  const start = span.end - words.trimStart().length;
  const end = start + words.trim().length;
  const wide = withLetters(text, { start, end });
  return {
    start: IN_WORD.test(after(text, start)) ? wide.start : start,
    end: IN_WORD.test(before(text, end, 1)) ? wide.end : end,
  };
}

export function sentenceAround(text, { start, end }) {
  const earlier = before(text, start, LONGEST_SENTENCE);
  const later = after(text, end, LONGEST_SENTENCE);
  const [last, next] = [[...earlier.matchAll(SENTENCE_END)].at(-1), later.matchAll(SENTENCE_END).next().value];
  const opening = earlier.slice(last ? last.index + last[0].length : 0).trimStart();
  return { start: start - opening.length, end: end + (next ? next.index + next[0].length : later.length) };
}
