// The edits on offer, those dismissed and the one chosen, as part of the editor's state and history.

import { StateEffect, StateField, invertedEffects } from "./codemirror.js";
import { LONGEST_SENTENCE, covered, sentenceAround, withLetters, withNeighbours } from "./words.js";

export const offer = StateEffect.define(); // the edits from a check
export const choose = StateEffect.define(); // an id, or null
export const accept = StateEffect.define(); // the edits that the same transaction makes
export const dismiss = StateEffect.define(); // an edit
export const restore = StateEffect.define(); // an earlier value of the field

const alike = (a, b) => a.start === b.start && a.end === b.end && a.replacement === b.replacement;
let nextId = 1;

export const suggestions = StateField.define({
  create: () => ({ edits: [], dismissed: [], chosenId: null }),
  update(value, transaction) {
    const { effects, docChanged } = transaction;
    // A step of history may join several changes, and the value before the first of them comes last.
    const restored = effects.findLast((effect) => effect.is(restore));
    if (restored) return restored.value;
    return effects.reduce(affected, docChanged ? moved(value, transaction) : value);
  },
  provide: (field) =>
    invertedEffects.of(({ effects, docChanged, startState }) => {
      const value = startState.field(field);
      if (effects.some((effect) => effect.is(accept) || effect.is(dismiss))) return [restore.of(value)];
      return docChanged || effects.some((effect) => effect.is(restore))
        ? [restore.of({ ...value, chosenId: null })]
        : [];
    }),
});

function affected(value, effect) {
  const without = (gone) => value.edits.filter((edit) => !gone.some(({ id }) => id === edit.id));
  if (effect.is(choose)) return { ...value, chosenId: effect.value };
  if (effect.is(accept)) return { ...value, edits: without(effect.value) };
  if (effect.is(dismiss)) {
    const { start, end, original, replacement } = effect.value;
    const dismissed = [...value.dismissed, { start, end, original, replacement }];
    return { ...value, edits: without([effect.value]), dismissed };
  }
  if (!effect.is(offer)) return value;
  // An edit that is offered again keeps its id, so its card stays as it is.
  const edits = effect.value
    .filter((edit) => !value.dismissed.some((other) => alike(edit, other)))
    .map((edit) => ({ ...edit, id: value.edits.find((old) => alike(edit, old))?.id ?? nextId++ }));
  return { ...value, edits };
}

// An edit is withdrawn if its words change. If only its sentence changes, it is stale until the next check.
function moved({ edits, dismissed, chosenId }, { changes, effects, startState, newDoc }) {
  const [oldText, newText] = [startState.doc.toString(), newDoc.toString()];
  const isAccepting = effects.some((effect) => effect.is(accept)); // one check's edits agree with each other

  function followed(edit) {
    const end = changes.mapPos(edit.end, -1);
    const start = edit.original ? changes.mapPos(edit.start, 1) : end;
    const isWhole = newText.slice(start, end) === edit.original;
    if (!isWhole || changes.touchesRange(edit.start, edit.end) === "cover") return [];
    return [start === edit.start ? edit : { ...edit, start, end }];
  }

  function judged(old, edit) {
    if (isAccepting || !changes.touchesRange(old.start - LONGEST_SENTENCE, old.end + LONGEST_SENTENCE)) return [edit];
    const differs = (widened) => covered(oldText, widened(oldText, old)) !== covered(newText, widened(newText, edit));
    if (differs(edit.original ? withLetters : withNeighbours)) return [];
    return [differs(sentenceAround) ? { ...edit, isStale: true } : edit];
  }

  return {
    edits: edits.flatMap((old) => followed(old).flatMap((edit) => judged(old, edit))),
    dismissed: dismissed.flatMap(followed),
    chosenId,
  };
}
