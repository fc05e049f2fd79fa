// The essay in CodeMirror, with its underlines and its history.

import { Decoration, EditorView, history, insertNewline, keymap, placeholder, redo, standardKeymap, undo } from "./codemirror.js";
import { suggestions } from "./suggestions.js";
import { kindOf } from "./view.js";
import { withNeighbours } from "./words.js";

const MOST_UNDOS = 10_000;

export function createEditor(parent, { text, dismissed }, onUpdate) {
  // With nothing selected, CodeMirror would cut or copy the whole paragraph.
  const hasNoSelection = (_, { state }) => state.selection.main.empty;
  const editor = new EditorView({
    parent,
    doc: text,
    extensions: [
      suggestions.init(() => ({ edits: [], dismissed, chosenId: null })),
      history({ minDepth: MOST_UNDOS, joinToEvent: (typing, isAdjacent) => isAdjacent && !endsWord(typing) }),
      keymap.of([{ key: "Enter", run: insertNewline, shift: insertNewline }, ...standardKeymap]),
      // The first lies inside the second, so a word and the gap beside it can each be clicked.
      marks((edit) => edit.original, underline),
      marks((edit) => !edit.original, gap),
      placeholder("Write or paste your essay here."),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ id: "essay", "aria-label": "Your essay" }),
      EditorView.domEventHandlers({ cut: hasNoSelection, copy: hasNoSelection }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
  // Accepting leaves the focus among the suggestions, and the keys must work there too.
  document.addEventListener("keydown", (event) => {
    const command = historyCommand(event);
    if (!command || event.target.matches("input:is([type=text], [type=password])")) return;
    event.preventDefault();
    command(editor);
  });
  return editor;
}

export function reveal(editor, { start }) {
  editor.dispatch({ effects: EditorView.scrollIntoView(start, { yMargin: 40 }) });
}

// Unlike `key`, `keyCode` names the Latin letter on a Cyrillic or Greek keyboard too.
function historyCommand({ ctrlKey, metaKey, altKey, shiftKey, keyCode }) {
  if (!(ctrlKey || metaKey) || altKey) return null;
  return { Z: shiftKey ? redo : undo, Y: redo }[String.fromCharCode(keyCode)];
}

// Undo takes back a word at a time, however fast the typing was.
function endsWord({ changes }) {
  let found = false;
  changes.iterChanges((...change) => (found ||= /\s/.test(change.at(-1))));
  return found;
}

function marks(isWanted, placed) {
  return EditorView.decorations.compute([suggestions], (state) => {
    const { edits, chosenId } = state.field(suggestions);
    const text = state.doc.toString();
    const ranges = edits.filter(isWanted).flatMap((edit) => {
      const { start, end, style } = placed(edit, text);
      const classes = `${kindOf(edit)[0]} ${style} ${edit.id === chosenId ? "chosen" : ""}`;
      const mark = Decoration.mark({ tagName: "mark", class: classes, attributes: { "data-id": edit.id } });
      return start < end ? [mark.range(start, end)] : [];
    });
    return Decoration.set(ranges, true);
  });
}

function underline({ start, end }) {
  return { start, end, style: "underlined" };
}

// A missing word has no text of its own, so its mark hangs on the word that it goes with.
function gap(edit, text) {
  const { start, end } = withNeighbours(text, edit);
  return start === edit.start || (edit.replacement.endsWith(" ") && end > edit.end)
    ? { start: edit.end, end, style: "gap-before" }
    : { start, end: edit.start, style: "gap-after" };
}
