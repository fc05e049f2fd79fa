// Ties the controls to the essay and the server.

import { Refusal, editsFor, frameNamed } from "./api.js";
import { Cards } from "./cards.js";
import { Checker, Overdue } from "./checker.js";
import { isolateHistory, redo, redoDepth, undo, undoDepth } from "./codemirror.js";
import { loadDraft, outlastsTab, saveDraft } from "./draft.js";
import { createEditor, reveal } from "./editor.js";
import { TypedFixes, fitted, isFaulted } from "./practice.js";
import { accept, choose, dismiss, offer, suggestions } from "./suggestions.js";
import { spliced } from "./words.js";

const PAUSE_BEFORE_CHECKING = 600; // milliseconds
const PAUSE_ON_THE_SLIDER = 150;
const WAIT_FOR_A_VERDICT = 5000;
const RIGHT = "✓ Your fix is right.";
const OWN_STEP = isolateHistory.of("full");

const $ = (id) => document.getElementById(id);
const draft = loadDraft();
let threshold = draft.threshold;
let notice = "";

const editor = createEditor($("editor"), draft, updated);
const checker = new Checker((signal) => ask(essay(), signal), checked);
const typedFixes = new TypedFixes();
const cards = new Cards($("suggestions"), {
  toggle: (id) => open(id === offered().chosenId ? null : id),
  accept: (id) => acceptEdits([editNumbered(id)]),
  dismiss: (id) => settle(editNumbered(id), { effects: dismiss.of(editNumbered(id)) }),
  attempt,
  frame: (id) => frameNamed(id, $("key").value),
});

const essay = () => editor.state.doc.toString();
const offered = () => editor.state.field(suggestions);
const editNumbered = (id) => offered().edits.find((edit) => edit.id === id);
const modes = () => ({ isPractice: $("practice").checked, showsEvidence: $("evidence").checked });
const ask = (text, signal) => editsFor(text, { threshold, key: $("key").value, signal });
const asChange = ({ start, end, replacement }) => ({ from: start, to: end, insert: replacement });

function render() {
  const focused = document.activeElement;
  cards.show(essay(), offered(), modes());
  $("accept-all").disabled = modes().isPractice || !offered().edits.length;
  $("undo").disabled = !undoDepth(editor.state);
  $("redo").disabled = !redoDepth(editor.state);
  $("copy").disabled = $("clear").disabled = !essay();
  $("tuning").hidden = !modes().showsEvidence && threshold === null;
  $("threshold").value = threshold ?? $("threshold").defaultValue;
  $("threshold-value").value = threshold?.toFixed(2) ?? "the model's own";
  const status = `${notice} ${progress()}`.trim();
  if ($("status").textContent !== status) $("status").textContent = status; // or it is read aloud again
  // When a control goes, the focus rests where a second Enter does nothing.
  if (focused.disabled || !focused.isConnected || focused.closest("[hidden]")) $("status").focus();
  saveDraft({ text: essay(), dismissed: offered().dismissed, threshold, ...modes() });
}

function progress() {
  if (checker.isBusy) return "Checking…";
  if (!essay().trim()) return "";
  if (!$("problem").hidden) return "Not checked.";
  const { length } = offered().edits;
  const limit = threshold === null ? "" : ` at threshold ${threshold.toFixed(2)}`;
  return `${length || "No"} suggestion${length === 1 ? "" : "s"}${limit}.`;
}

function say(words) {
  notice = words;
  render();
}

function updated({ docChanged, startState, transactions }) {
  const before = startState.field(suggestions);
  if (before === offered()) return;
  const isHistory = transactions.some((step) => step.isUserEvent("undo") || step.isUserEvent("redo"));
  if (docChanged && !isHistory && modes().isPractice) {
    const withdrawn = before.edits.filter(({ id }) => !editNumbered(id));
    notice = typedFixes.isSolvedBy(startState.doc.toString(), essay(), withdrawn) ? RIGHT : "";
  } else if (docChanged || isHistory) notice = "";
  if (docChanged || isHistory) check(PAUSE_BEFORE_CHECKING);
  else render();
  if (isHistory) revealChosen();
}

function check(pause = 0) {
  const ended = essay().trim() ? checker.start(pause) : checker.stop();
  render();
  return ended;
}

function checked({ edits, error }) {
  $("problem").hidden = !error;
  if (!error) return editor.dispatch({ effects: offer.of(edits) });
  let cause = "The server cannot be reached.";
  if (error instanceof Overdue) cause = "The server is not answering.";
  if (error instanceof Refusal) cause = `Not checked: ${error.message}.`;
  $("problem-text").textContent = `${cause} Your essay is kept here.`;
  $("key-field").hidden = error.status !== 401;
  render();
}

function open(id) {
  editor.dispatch({ effects: choose.of(id) });
  revealChosen();
}

function revealChosen() {
  const edit = editNumbered(offered().chosenId);
  if (!edit) return;
  reveal(editor, edit);
  cards.reveal(edit.id);
}

// Deal with an edit in one step of history, and go on to the next.
function settle(edit, transaction, said = "") {
  const place = offered().edits.indexOf(edit);
  editor.dispatch({ ...transaction, annotations: OWN_STEP });
  const next = offered().edits[place]?.id ?? null;
  open(next);
  cards.focus(next);
  say(said);
}

// An edit whose sentence has changed may no longer be right, so the server is asked first.
async function confirmed(edits) {
  if (edits.some((edit) => edit.isStale)) await check();
  const sound = edits.map(({ id }) => editNumbered(id)).filter((edit) => edit && !edit.isStale);
  if (!sound.length) say("The sentence has changed.");
  return sound;
}

async function acceptEdits(wanted) {
  const edits = await confirmed(wanted);
  if (edits.length) settle(edits.at(-1), { changes: edits.map(asChange), effects: accept.of(edits) });
}

// Make the fix if it is gecnet's own. Otherwise return the sentence, and a way to use it unless it has an error.
async function attempt(id, words) {
  const [edit] = await confirmed([editNumbered(id)]);
  if (!edit) return null;
  const [text, { edits, dismissed }] = [essay(), offered()];
  const { change, sentence, isExpected } = fitted(text, edits, edit, words);
  const changes = asChange(change);
  if (isExpected) return settle(edit, { changes, effects: accept.of([edit]) }, RIGHT);
  const use = () =>
    essay() === text ? settle(editNumbered(id), { changes }) : say("The essay has changed: check your fix again.");
  const others = [...edits.filter((other) => other !== edit), ...dismissed];
  const isWrong = await ask(spliced(text, change), AbortSignal.timeout(WAIT_FOR_A_VERDICT)).then(
    (found) => isFaulted(text, change, others, found),
    () => true,
  );
  return { sentence, use: isWrong ? null : use };
}

async function copy() {
  try {
    await navigator.clipboard.writeText(essay());
    say("Copied.");
  } catch {
    // Plain HTTP has no clipboard, except on localhost.
    const { selection } = editor.state;
    editor.focus();
    editor.dispatch({ selection: { anchor: 0, head: essay().length } });
    if (!document.execCommand("copy")) return say("The essay is selected: copy it now.");
    editor.dispatch({ selection });
    say("Copied.");
  }
}

function setThreshold(value) {
  threshold = value;
  notice = "";
  check(PAUSE_ON_THE_SLIDER);
}

editor.contentDOM.addEventListener("click", ({ target, pointerType }) => {
  const id = Number(target.closest("mark")?.dataset.id) || null;
  // The first tap is for reading the reason, which a phone's keyboard would cover. A second is for typing.
  const isForReading = pointerType === "touch" && id !== offered().chosenId;
  open(id);
  if (isForReading) cards.focus(id);
});
$("accept-all").onclick = () => acceptEdits(offered().edits);
$("undo").onclick = () => undo(editor);
$("redo").onclick = () => redo(editor);
$("copy").onclick = copy;
$("clear").onclick = () => {
  editor.dispatch({ changes: { from: 0, to: essay().length }, annotations: OWN_STEP });
  say("Cleared. Undo brings it back.");
};
$("retry").onclick = $("key").onchange = () => check();
$("practice").onchange = $("evidence").onchange = () => {
  say("");
  revealChosen();
};
$("threshold").oninput = () => setThreshold($("threshold").valueAsNumber);
$("own-thresholds").onclick = () => setThreshold(null);
document.onkeydown = ({ key }) => {
  if (key !== "Escape") return;
  if ($("suggestions").contains(document.activeElement)) cards.focus(offered().chosenId);
  open(null);
};
// A warning, the slider or a phone's keyboard takes room from the essay.
new ResizeObserver(() => {
  const place = editor.hasFocus ? { start: editor.state.selection.main.head } : editNumbered(offered().chosenId);
  if (place) reveal(editor, place);
}).observe($("editor"));
window.onbeforeunload = (event) => {
  if (essay().trim() && !outlastsTab(essay())) event.preventDefault();
};

$("practice").checked = draft.isPractice;
$("evidence").checked = draft.showsEvidence;
editor.focus();
check();
