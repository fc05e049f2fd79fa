// The essay, the edits on offer, those dismissed, and the way back.

const MOST_UNDOS = 200;
const PAUSES = 4;

const alike = (a, b) => a.start === b.start && a.end === b.end && a.replacement === b.replacement;

export const spliced = (text, { start, end, replacement }) =>
  text.slice(0, start) + replacement + text.slice(end);

// Keep the edits that a change leaves whole, at their new offsets.
function moved(edits, { start, end, replacement }) {
  const shift = replacement.length - (end - start);
  return edits
    .filter((edit) => edit.end <= start || edit.start >= end)
    .map((edit) => (edit.start >= end ? { ...edit, start: edit.start + shift, end: edit.end + shift } : edit));
}

function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let tail = 0;
  while (start < shorter && before[start] === after[start]) start++;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, end: before.length - tail, replacement: after.slice(start, after.length - tail) };
}

function carriedOut(old, text) {
  const growth = text.length - old.text.length;
  return old.edits.filter(
    (edit) => edit.replacement.length - edit.original.length === growth && spliced(old.text, edit) === text,
  );
}

export class Essay {
  text = "";
  edits = [];
  #dismissed = [];
  #history = [];
  #isTyping = false;
  #nextId = 1;

  get canUndo() {
    return this.#history.length > 0;
  }

  // An edit that is offered again keeps its id, so it stays chosen.
  offer(edits) {
    this.edits = edits
      .filter((edit) => !this.#dismissed.some((other) => alike(edit, other)))
      .map((edit) => ({ ...edit, id: this.edits.find((old) => alike(edit, old))?.id ?? this.#nextId++ }));
    this.#isTyping = false;
  }

  // Return the edit that the typing has just carried out, if any.
  type(text) {
    if (!this.#isTyping) this.#remember();
    this.#isTyping = true;
    this.#change(difference(this.text, text));
    // A learner may pause half-way, so look back past the last check.
    const solved = this.#history.slice(-PAUSES).flatMap((old) => carriedOut(old, text))[0];
    this.edits = this.edits.filter((edit) => edit.id !== solved?.id);
    if (solved) this.#isTyping = false;
    return solved;
  }

  accept(edits) {
    this.#remember();
    this.edits = this.edits.filter((edit) => !edits.some((taken) => taken.id === edit.id));
    for (const edit of [...edits].reverse()) this.#change(edit);
  }

  dismiss(edit) {
    this.#remember();
    this.edits = this.edits.filter((other) => other.id !== edit.id);
    this.#dismissed = [...this.#dismissed, edit];
  }

  undo() {
    ({ text: this.text, edits: this.edits, dismissed: this.#dismissed } = this.#history.pop());
    this.#isTyping = false;
  }

  #change(change) {
    this.text = spliced(this.text, change);
    this.edits = moved(this.edits, change);
    this.#dismissed = moved(this.#dismissed, change);
  }

  #remember() {
    this.#history.push({ text: this.text, edits: this.edits, dismissed: this.#dismissed });
    if (this.#history.length > MOST_UNDOS) this.#history.shift();
    this.#isTyping = false;
  }
}
