// The list of suggestions. A check may end while the learner is pressing or typing in a card,
// so cards are updated in place, and their controls are never rebuilt.

import { oncePerClick } from "./pointer.js";
import { exerciseSpan } from "./practice.js";
import { element, evidenceTable, setChildren, sideBySide, similarFrames, summary } from "./view.js";
import { covered } from "./words.js";

const LONGEST_ATTEMPT = 200;

export class Cards {
  #list;
  #actions;
  #cards = new Map();

  // The actions take an edit's id: toggle, accept, dismiss and attempt. `frame` takes a frame's.
  constructor(list, actions) {
    this.#list = list;
    this.#actions = actions;
  }

  show(text, { edits, chosenId }, modes) {
    const old = this.#cards;
    this.#cards = new Map(edits.map(({ id }) => [id, old.get(id) ?? new Card(id, this.#actions)]));
    for (const [id, card] of old) if (!this.#cards.has(id)) card.item.remove();
    let next = this.#list.firstChild;
    for (const edit of edits) {
      const card = this.#cards.get(edit.id);
      card.show(text, edit, edit.id === chosenId, modes);
      if (card.item === next) next = next.nextSibling;
      else this.#list.insertBefore(card.item, next);
    }
  }

  reveal(id) {
    const { item, heading } = this.#cards.get(id);
    // Of a card that is taller than the list, the top matters most.
    for (const part of [item, heading]) part.scrollIntoView({ block: "nearest" });
  }

  focus(id) {
    this.#cards.get(id)?.heading.focus({ preventScroll: true });
  }
}

class Card {
  #actions;
  #details = null;

  constructor(id, actions) {
    this.#actions = actions;
    this.heading = element("button", { className: "summary", onclick: () => actions.toggle(id) });
    this.item = element("li", {}, this.heading);
  }

  show(text, edit, isOpen, { isPractice, showsEvidence }) {
    this.heading.ariaExpanded = isOpen;
    setChildren(this.heading, summary(text, edit, isPractice));
    if (!isOpen || this.#details?.isPractice !== isPractice) {
      this.#details?.box.remove();
      this.#details = isOpen ? this.#opened(text, edit, isPractice) : null;
    }
    if (!isOpen) return;
    setChildren(this.#details.reason, [new Text(isPractice ? edit.hint : edit.message)]);
    setChildren(this.#details.evidence, [
      ...(showsEvidence ? evidenceTable(edit, isPractice) : []),
      ...(isPractice ? [] : sideBySide(edit)),
    ]);
  }

  #opened(text, edit, isPractice) {
    const [reason, evidence, similar] = ["p", "div", "div"].map((tag) => element(tag, {}));
    const dismiss = button("Dismiss", () => this.#actions.dismiss(edit.id));
    const controls = isPractice ? this.#exercise(text, edit, dismiss) : this.#choice(edit, dismiss);
    if (!isPractice && edit.evidence.frame) {
      const add = (frame) => similar.append(...similarFrames(frame));
      this.#actions.frame(edit.evidence.frame).then(add, () => {}); // the card is whole without them
    }
    const box = element("div", { className: "details" }, reason, ...controls, evidence, similar);
    this.item.append(box);
    return { box, reason, evidence, isPractice };
  }

  #choice({ id }, dismiss) {
    const accept = button("Accept", () => this.#actions.accept(id), { className: "primary" });
    return [element("div", { className: "tools" }, accept, dismiss)];
  }

  #exercise(text, edit, dismiss) {
    const given = covered(text, exerciseSpan(text, edit));
    const attempt = element("input", { type: "text", value: given, maxLength: LONGEST_ATTEMPT, autocomplete: "off" });
    Object.assign(attempt, { ariaLabel: "Your fix", spellcheck: false, autocapitalize: "off" });
    const verdict = element("div", { role: "status", className: "verdict" });
    const help = given ? "Change the words in the box, or empty it to remove them." : "Type what is missing at ▲.";
    const say = (...parts) => {
      verdict.replaceChildren(...parts);
      verdict.scrollIntoView({ block: "nearest" });
    };
    attempt.oninput = () => verdict.replaceChildren();

    const judge = async () => {
      const tried = attempt.value;
      if (tried.trim() === given) return say(`✗ Nothing has changed yet. ${help}`);
      const outcome = await this.#actions.attempt(edit.id, tried);
      if (!outcome || tried !== attempt.value) return;
      if (!outcome.use) return say("✗ That is not the fix we expected. Try again.");
      const doubt = "We expected another fix, and cannot tell if yours is right: ";
      say(element("p", {}, doubt, element("i", {}, outcome.sentence)), button("Use my fix", outcome.use));
    };
    const check = button("Check", judge, { type: "submit", className: "primary" });
    const form = element("form", { className: "tools", onsubmit: (event) => event.preventDefault() });
    form.append(attempt, check, dismiss);
    return [form, verdict, element("p", { className: "quiet" }, help)];
  }
}

function button(label, action, properties = {}) {
  return element("button", { type: "button", onclick: oncePerClick(action), ...properties }, label);
}
