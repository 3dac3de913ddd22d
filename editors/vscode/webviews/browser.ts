// The page of the Browser view.
import { html } from "../../../interp/trace/picture/dom.js";
import type { Browsed } from "../src/messages";
import "./browser.css";

declare function acquireVsCodeApi(): { postMessage(message: "ready"): void };

const note = html("p", { class: "note" });
const list = html("div", { class: "browsed", role: "log" });
document.body.append(note, list);

/** The text of each line that is drawn. A line that has not changed is left alone, with any selection in it. */
let drawn: string[] = [];

addEventListener("message", ({ data: { lines, omitted } }: MessageEvent<Browsed>) => {
  const page = document.documentElement;
  const following = page.scrollTop + page.clientHeight >= page.scrollHeight - 4;
  note.textContent = lines.length === 0 ? "What {Browse X} shows appears here, and grows as X is bound." : "";
  if (omitted > 0) note.textContent = `${omitted} earlier lines are left out.`;
  lines.forEach((line, i) => {
    if (line === drawn[i]) return;
    const [old, fresh] = [list.children[i], drawLine(line)];
    if (old) old.replaceWith(fresh);
    else list.append(fresh);
  });
  while (list.children.length > lines.length) list.lastChild?.remove();
  drawn = lines;
  if (following) page.scrollTop = page.scrollHeight;
});
acquireVsCodeApi().postMessage("ready");

/** Marks the unbound variables, which are where the value can still grow. */
function drawLine(line: string): HTMLElement {
  const pieces = line.split(/('(?:[^'\\]|\\.)*'|\b_\b)/);
  return html("div", {}, pieces.map((piece) => (piece === "_" ? html("mark", { title: "unbound" }, [piece]) : piece)));
}
