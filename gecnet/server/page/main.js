// Ties the controls to the essay and the server.

import { Refusal, editsFor, frameNamed } from "./api.js";
import { Essay } from "./essay.js";
import { element, evidenceTable, sideBySide, similarFrames, summary, underlined } from "./view.js";

const PAUSE_BEFORE_CHECKING = 600; // milliseconds
const RIGHT = "✓ Your fix is right.";

const $ = (id) => document.getElementById(id);
const essay = new Essay();
let chosenId = null;
let threshold = null;
let notice = "";
let timer;
let pending = null;

const chosen = () => essay.edits.find((edit) => edit.id === chosenId);
const isPractice = () => $("practice").checked;

function render() {
  if ($("essay").value !== essay.text) $("essay").value = essay.text;
  $("underlines").replaceChildren(...underlined(essay.text, essay.edits, chosen()));
  renderSuggestions();
  $("accept-all").disabled = isPractice() || !essay.edits.length;
  $("undo").disabled = !essay.canUndo;
  $("tuning").hidden = !$("evidence").checked;
  $("threshold-value").value = threshold?.toFixed(2) ?? "the model's own";
  const count = `${essay.edits.length || "No"} suggestion${essay.edits.length === 1 ? "" : "s"}.`;
  const state = pending ? "Checking…" : $("problem").hidden && essay.text.trim() ? count : "";
  $("status").textContent = `${notice} ${state}`.trim();
  try {
    sessionStorage.setItem("essay", essay.text);
  } catch {
    // Without storage the essay lasts as long as the page.
  }
}

// A check may finish while the learner is in the list, so keep their focus and their typing.
function renderSuggestions() {
  const focused = $("suggestions").contains(document.activeElement) && document.activeElement.id;
  const open = document.querySelector(".details");
  const items = essay.edits.map((edit) => {
    const isOpen = edit.id === chosenId;
    const onclick = () => choose(isOpen ? null : edit.id);
    const button = element(
      "button",
      { id: `edit-${edit.id}`, className: "summary", ariaExpanded: isOpen, onclick },
      ...summary(essay.text, edit, isPractice()),
    );
    const id = `details-${edit.id}-${isPractice()}-${$("evidence").checked}`;
    return element("li", {}, button, isOpen && (open?.id === id ? open : details(id, edit)));
  });
  $("suggestions").replaceChildren(...items);
  if (focused) $(focused)?.focus({ preventScroll: true });
}

function details(id, edit) {
  const dismiss = element("button", { id: "dismiss", type: "button" }, "Dismiss");
  dismiss.onclick = () => settle(() => essay.dismiss(chosen()));
  const evidence = $("evidence").checked ? evidenceTable(edit, isPractice()) : [];
  const body = isPractice() ? [...exercise(edit, dismiss), ...evidence] : explanation(edit, dismiss, evidence);
  return element("div", { id, className: "details" }, ...body);
}

function explanation(edit, dismiss, evidence) {
  const accept = element("button", { id: "accept", className: "primary" }, "Accept");
  accept.onclick = () => settle(() => essay.accept([chosen()]));
  const similar = element("div", {});
  if (edit.evidence.frame) {
    frameNamed(edit.evidence.frame, $("key").value)
      .then((frame) => similar.append(...similarFrames(frame)))
      .catch(report);
  }
  const tools = element("div", { className: "tools" }, accept, dismiss);
  return [element("p", {}, edit.message), tools, ...evidence, ...sideBySide(edit), similar];
}

function exercise(edit, dismiss) {
  const attempt = element("input", { id: "attempt", value: edit.original.trim(), autocomplete: "off" });
  Object.assign(attempt, { spellcheck: false, autocapitalize: "off" });
  const verdict = element("p", { role: "status" });
  const form = element(
    "form",
    { className: "tools" },
    element("label", {}, "Your fix ", attempt),
    element("button", { id: "try", className: "primary" }, "Check"),
    dismiss,
  );
  const plain = (words) => words.trim().replace(/\s+/g, " ").replaceAll("’", "'");
  form.onsubmit = (event) => {
    event.preventDefault();
    if (plain(attempt.value) === plain(edit.replacement)) settle(() => essay.accept([chosen()]), RIGHT);
    else verdict.textContent = "✗ That is not the fix we expected. Try again.";
  };
  const help = "Change the words in the box, or empty it to remove them.";
  return [element("p", {}, edit.hint), form, verdict, edit.original && element("p", { className: "quiet" }, help)];
}

function choose(id) {
  chosenId = id;
  render();
  document.querySelector(".details")?.parentElement.scrollIntoView({ block: "nearest" });
}

// Deal with the chosen edit, and move the focus to the next.
function settle(action, said = "") {
  const place = essay.edits.indexOf(chosen());
  action();
  chosenId = essay.edits[place]?.id ?? null;
  changed(said);
  ($(`edit-${chosenId}`) ?? $("undo")).focus();
}

function changed(said = "", pause = PAUSE_BEFORE_CHECKING) {
  notice = said;
  clearTimeout(timer);
  pending?.abort();
  pending = essay.text.trim() ? new AbortController() : null;
  if (pending) timer = setTimeout(check, pause, pending.signal);
  render();
}

async function check(signal) {
  try {
    const edits = await editsFor(essay.text, { threshold, key: $("key").value, signal });
    if (signal.aborted) return;
    essay.offer(edits);
    $("problem").hidden = true;
  } catch (error) {
    if (signal.aborted) return;
    report(error);
  }
  pending = null;
  render();
}

function report(error) {
  const cause = error instanceof Refusal ? `Not checked: ${error.message}.` : "The server cannot be reached.";
  $("problem-text").textContent = `${cause} Your essay is kept here.`;
  $("key-field").hidden = error.status !== 401;
  $("problem").hidden = false;
}

async function copy() {
  try {
    await navigator.clipboard.writeText(essay.text);
    notice = "Copied.";
  } catch {
    $("essay").select(); // plain HTTP has no clipboard, except on localhost
    notice = document.execCommand("copy") ? "Copied." : "The essay is selected: copy it now.";
  }
  render();
}

function setThreshold(value) {
  threshold = value;
  changed("", 150);
}

$("essay").oninput = () => changed(essay.type($("essay").value) && isPractice() ? RIGHT : "");
$("essay").onclick = ({ target: { selectionStart: caret } }) =>
  choose(essay.edits.find(({ start, end }) => start - (start === end) <= caret && caret <= end)?.id);
$("accept-all").onclick = () => {
  essay.accept(essay.edits);
  changed();
  $("undo").focus();
};
$("undo").onclick = () => {
  essay.undo();
  changed();
  if (!essay.canUndo) $("essay").focus();
};
$("copy").onclick = copy;
$("retry").onclick = $("key").onchange = () => changed("", 0);
$("practice").onchange = $("evidence").onchange = render;
$("threshold").oninput = () => setThreshold($("threshold").valueAsNumber);
$("own-thresholds").onclick = () => setThreshold(null);
document.onkeydown = ({ key }) => {
  if (key !== "Escape") return;
  if ($("suggestions").contains(document.activeElement)) $(`edit-${chosenId}`)?.focus();
  choose(null);
};

try {
  essay.text = $("essay").value || (sessionStorage.getItem("essay") ?? "");
} catch {
  essay.text = $("essay").value;
}
changed("", 0);
