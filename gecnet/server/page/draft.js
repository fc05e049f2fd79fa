// Keeps the essay, and the choices made about it. Each tab has its own copy, for a reload.
// The browser has one more, which outlasts the tab and is what a new tab opens with.

const UNSET = { dismissed: [], isPractice: false, showsEvidence: false, threshold: null };

let savedText = "";

export function loadDraft() {
  try {
    const storage = sessionStorage.getItem("essay") === null ? localStorage : sessionStorage;
    savedText = storage.getItem("essay") ?? "";
    return { ...UNSET, ...JSON.parse(storage.getItem("choices")), text: savedText };
  } catch {
    return { ...UNSET, text: savedText };
  }
}

export function saveDraft({ text, ...choices }) {
  try {
    const kept = localStorage.getItem("essay");
    const isAnotherTabs = kept && kept !== savedText;
    for (const storage of isAnotherTabs ? [sessionStorage] : [sessionStorage, localStorage]) {
      storage.setItem("essay", text);
      storage.setItem("choices", JSON.stringify(choices));
    }
    savedText = text;
  } catch {
    // Storage is full or switched off, so leaving the page will bring a warning.
  }
}

export function outlastsTab(text) {
  try {
    return localStorage.getItem("essay") === text;
  } catch {
    return false;
  }
}
