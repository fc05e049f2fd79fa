// Judges a learner's own fix by the sentence that results.

import { sentenceAround, spliced, tokens, wholeWords, withNeighbours } from "./words.js";

const MOST_OPEN_EXERCISES = 10;
const LONG_FORMS = [
  [/’/g, "'"],
  [/\b(c)an(?:'t| not)\b/gi, "$1annot"],
  [/\b(w)on't\b/gi, "$1ill not"],
  [/\b(do|does|did|is|are|was|were|has|have|had|could|should|would|must|need)n't\b/gi, "$1 not"],
  [/\bI'm\b/g, "I am"],
  [/\b(you|we|they)'re\b/gi, "$1 are"],
  [/\b(I|you|we|they|could|should|would)'ve\b/gi, "$1 have"],
  [/\b(I|you|he|she|it|we|they)'ll\b/gi, "$1 will"],
  [/\b(he|she|it|that|there|what|who)'s(?= (?:\w+ )?(?:been|got|had)\b)/gi, "$1 has"],
  [/\b(he|she|it|that|there|what|who)'s\b/gi, "$1 is"],
];

const longForm = (text) => LONG_FORMS.reduce((long, [short, full]) => long.replace(short, full), text);

// The words that the box offers for changing.
export function exerciseSpan(text, edit) {
  const isSpacing = edit.original.trim() === edit.replacement.trim();
  return isSpacing ? withNeighbours(text, edit) : wholeWords(text, edit);
}

// Learners often retype the words beside an error, so an attempt goes wherever in the sentence it fits best.
// Return that change, with the sentence that it makes, and whether gecnet would make the same.
export function fitted(text, edits, edit, attempt) {
  const words = attempt.trim().replace(/\s+/g, " ");
  const span = exerciseSpan(text, edit);
  const around = sentenceAround(text, span);
  const sentenceAfter = (changes) => {
    const rest = text.length - around.end;
    const result = changes.reduceRight(spliced, text);
    return result.slice(around.start, result.length - rest);
  };
  const reach = tokens(words).length + 4;
  const starts = edges(span.start, tokens(text.slice(around.start, span.start)).reverse().slice(0, reach), -1);
  const ends = edges(span.end, tokens(text.slice(span.end, around.end)).slice(0, reach), 1);
  const places = starts.flatMap((start) => ends.map((end) => ({ start, end })));
  places.sort((a, b) => a.end - a.start - (b.end - b.start));

  let best = { distance: Infinity };
  for (const place of places) {
    const within = edits.filter((other) => other === edit || (place.start <= other.start && other.end <= place.end));
    const answers = [[edit], within].map((changes) => tokens(longForm(sentenceAfter(changes))));
    for (const replacement of [words, `${words} `, ` ${words}`, ` ${words} `]) {
      const change = { ...place, replacement };
      const sentence = sentenceAfter([change]);
      const own = tokens(longForm(sentence));
      const distance = Math.min(...answers.map((answer) => difference(own, answer)));
      if (distance < best.distance) best = { change, sentence, distance };
    }
  }
  return { change: best.change, sentence: best.sentence, isExpected: best.distance === 0 };
}

// Whether a check of the changed essay faults the change itself, or finds something new in its sentence.
export function isFaulted(text, change, known, found) {
  const made = { start: change.start, end: change.start + change.replacement.length };
  const sentence = sentenceAround(spliced(text, change), made);
  const meets = (edit, span) => edit.start <= span.end && span.start <= edit.end;
  const isKnown = (edit) => known.some((old) => old.original === edit.original && old.replacement === edit.replacement);
  return found.some((edit) => meets(edit, sentence) && !isKnown(edit));
}

// Recognises a fix that is typed into the essay, which may take several keys and checks.
export class TypedFixes {
  #answers = [];

  // `withdrawn` are the edits whose words have just changed.
  isSolvedBy(oldText, newText, withdrawn) {
    const added = withdrawn.slice(0, MOST_OPEN_EXERCISES).map((edit) => longForm(spliced(oldText, edit)));
    this.#answers = [...this.#answers, ...added].slice(-MOST_OPEN_EXERCISES);
    const isSolved = this.#answers.includes(longForm(newText));
    if (isSolved) this.#answers = [];
    return isSolved;
  }
}

function edges(place, passed, direction) {
  return [place, ...passed.map((token) => (place += direction * token.length))];
}

// The tokens of both that are left once their common start and end are taken away.
function difference(one, other) {
  const shorter = Math.min(one.length, other.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && one[head] === other[head]) head++;
  while (head + tail < shorter && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return one.length + other.length - 2 * (head + tail);
}
