// The suggestions move as they change. These keep a click on what it was aimed at.

import { element } from "./view.js";

const DOUBLE_CLICK = 500; // milliseconds
const LONGEST_PRESS = 2000;
const UNTIL_CLICK = 50; // a tap's click comes a little after the finger lifts

let released = Promise.resolve();

document.addEventListener("pointerdown", ({ target }) => {
  if (!target.closest("button, mark")) return;
  released = new Promise((resolve) => {
    document.onpointerup = document.onpointercancel = () => setTimeout(resolve, UNTIL_CLICK);
    setTimeout(resolve, LONGEST_PRESS);
  });
});

export const pointerReleased = () => released;

// Wrap a handler that puts something else under the pointer, where the rest of a double click would hit it.
export function oncePerClick(action) {
  return (event) => {
    if (event.detail > 1) return event.preventDefault();
    if (event.detail === 1) {
      // Not every touch screen counts taps, so the spot is also covered for a moment.
      const shield = element("div", { className: "shield", onmousedown: (press) => press.preventDefault() });
      Object.assign(shield.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
      document.body.append(shield);
      setTimeout(() => shield.remove(), DOUBLE_CLICK);
    }
    action();
  };
}
