// The parts of a suggestion's card. Text only ever goes in as text nodes.

import { withNeighbours } from "./words.js";

const KINDS = {
  PREP: ["preposition", "Preposition"],
  PART: ["preposition", "Particle"],
  DET: ["article", "Determiner"],
  "VERB:SVA": ["verb", "Agreement"],
  "VERB:TENSE": ["verb", "Tense"],
  "VERB:FORM": ["verb", "Verb form"],
  "VERB:INFL": ["verb", "Verb form"],
  "NOUN:NUM": ["other", "Noun number"],
  "NOUN:INFL": ["other", "Noun form"],
  SPELL: ["spelling", "Spelling"],
  PUNCT: ["other", "Punctuation"],
  ORTH: ["other", "Capital or space"],
  MORPH: ["other", "Word form"],
  PRON: ["other", "Pronoun"],
  WO: ["other", "Word order"],
};
// A scorer that is not here is shown under its own name.
const TITLES = {
  tagger: "Tagger",
  lm: "KenLM",
  frame: "Frame",
  rule: "Rule",
  context: "Parse and counts",
  prior: "Type and words",
  neural_lm: "Neural language model",
};
const WIDEST_BAR = 4; // in log-odds

export function kindOf({ type, original, replacement }) {
  const isArticle = type.endsWith("DET") && [original, replacement].some((words) => /^\s*(an?|the)\b/i.test(words));
  return isArticle ? ["article", "Article"] : (KINDS[type.slice(2)] ?? ["other", "Word"]);
}

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

export function setChildren(parent, children) {
  const old = parent.childNodes;
  const isSame = old.length === children.length && children.every((child, n) => child.isEqualNode(old[n]));
  if (!isSame) parent.replaceChildren(...children);
}

export function summary(text, edit, isPractice) {
  const { start, end } = withNeighbours(text, edit);
  const [before, after] = [text.slice(start, edit.start), text.slice(edit.end, end)];
  const change = isPractice
    ? [element("b", {}, edit.original || "▲ ")]
    : [
        edit.original && element("del", {}, edit.original),
        edit.original && edit.replacement && " → ",
        edit.replacement && element("ins", {}, edit.original ? "" : " + ", edit.replacement),
      ];
  const [style, name] = kindOf(edit);
  return [element("span", {}, before, ...change, after), element("span", { className: `kind ${style}` }, name)];
}

export function sideBySide({ usage, examples }) {
  const quotes = examples.map(({ text, source }) =>
    element("p", {}, element("i", {}, text), " ", element("small", { className: "quiet" }, source)),
  );
  if (!usage) return quotes;
  const side = (title, { phrase, count }, ...more) =>
    element(
      "div",
      {},
      element("div", { className: "quiet" }, title),
      element("b", {}, phrase),
      element("div", {}, `${count.toLocaleString("en")} time${count === 1 ? "" : "s"}`),
      ...more,
    );
  const sides = [side("You wrote", usage.original), side("Suggested", usage.replacement, ...quotes)];
  return [element("h2", {}, "In edited text"), element("div", { className: "sides" }, ...sides)];
}

export function similarFrames({ similar }) {
  if (!similar.length) return [];
  const words = (names) => names.filter((name) => name !== "ANY").slice(0, 3).join(", ").toLowerCase();
  const items = similar.map(({ head, wrong, right, elements, notation }) =>
    element(
      "li",
      { title: notation },
      `${words(head)} `,
      wrong !== "none" && element("del", {}, wrong),
      wrong !== "none" && right !== "none" && " → ",
      right !== "none" && element("ins", {}, wrong === "none" ? "+ " : "", right),
      ` ${words(elements)} …`,
    ),
  );
  return [element("h2", {}, "Similar frames"), element("ul", {}, ...items)];
}

export function evidenceTable({ confidence, evidence }, isPractice) {
  const notes = { lm: `delta ${evidence.lm_delta}`, tagger: `log-odds ${evidence.tagger}` };
  if (!isPractice) Object.assign(notes, { frame: evidence.frame, rule: evidence.rule }); // ids name the answer
  const rows = Object.entries(evidence.contributions).map(([source, added]) => {
    const [name, note] = [TITLES, notes].map((table) => Object.hasOwn(table, source) && table[source]);
    const bar = element("div", { className: added < 0 ? "bar against" : "bar" });
    bar.style.width = `${Math.min(100, (100 * Math.abs(added)) / WIDEST_BAR)}%`;
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, name || source, " ", element("small", { className: "quiet" }, note)),
      element("td", {}, `${added > 0 ? "+" : ""}${added.toFixed(2)}`),
      element("td", {}, bar),
    );
  });
  const title = `Confidence ${confidence.toFixed(2)}, from these log-odds`;
  return [element("h2", {}, title), element("table", {}, ...rows)];
}
