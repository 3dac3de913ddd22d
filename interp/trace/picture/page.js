// Starts the page of an HTML trace. Its address ends in the step, so that a link can point to one.
import { Picture } from "./picture.js";
import { Recording } from "./recording.js";

const recording = new Recording(JSON.parse(`[${document.getElementById("steps")?.textContent.trim().split("\n").join()}]`));
let current = 0;

const picture = new Picture({
  step: (direction) => goTo(current + direction),
  goTo,
  whoBound: (name) => goTo(recording.binder(name, current) ?? current),
});

/** @param {number} step */
function goTo(step) {
  current = Math.min(Math.max(step, 0), recording.last);
  picture.show(recording.scene(current));
  noteStep();
}

let noting = 0;

/** Browsers refuse a flood of changes to the address, such as a held key makes. */
function noteStep() {
  clearTimeout(noting);
  noting = setTimeout(() => history.replaceState(null, "", `#${current}`), 300);
}

function followAddress() {
  goTo(Number.parseInt(location.hash.slice(1)) || 0);
}

document.title = `${recording.scene(0).source?.name ?? "A program"}, step by step`;
document.body.append(picture.element);
picture.graph.plan(recording.scene(recording.last).state);
addEventListener("hashchange", followAddress);
followAddress();
