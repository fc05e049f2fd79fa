// Calls to the server, and its offsets in JavaScript's units.

export class Refusal extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

async function call(path, key, options = {}) {
  const headers = { ...options.headers };
  if (key) headers.Authorization = `Bearer ${key.replace(/[^!-~]/g, "?")}`;
  const response = await fetch(path, { ...options, headers });
  const reply = await response.json();
  if (!response.ok) throw new Refusal(response.status, reply.detail);
  return reply;
}

export async function editsFor(text, { threshold, key, signal }) {
  const sent = text.replace(/\p{Surrogate}/gu, "\ufffd");
  const { edits } = await call("v1/correct", key, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ text: sent, threshold }),
    signal,
  });
  const offsets = [0];
  for (const character of sent) offsets.push(offsets.at(-1) + character.length);
  return edits.map((edit) => ({ ...edit, start: offsets[edit.start], end: offsets[edit.end] }));
}

export function frameNamed(id, key) {
  return call(`v1/frames/${encodeURIComponent(id)}`, key);
}
