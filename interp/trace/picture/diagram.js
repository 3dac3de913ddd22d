// Draws the environment diagram of SICP: frames with arrows to their parents,
// a function as two circles that point to its code and its frame, arrays as boxes.
import { arrowhead, rounded } from "./arrows.js";
import { classes, html, reveal, svg } from "./dom.js";
import { layOut, plan } from "./floorplan.js";
/** @import {Slot, Spot} from "./floorplan.js" */
/** @import {State} from "./state.js" */

/** @typedef {[number, number][]} Points */

export class Diagram {
  #showsDead = false;

  /** @param {HTMLElement} pane */
  constructor(pane) {
    this.pane = pane;
  }

  /** @param {State} state */
  show(state) {
    const rows = state.tables.flatMap((table) => table.rows);
    const { spots, edge } = layOut(rows.filter(({ figure }) => this.#showsDead || !figure?.dead));
    const all = [...spots.values()];
    const width = all.reduce((right, spot) => Math.max(right, spot.x + spot.width + plan.margin), 0);
    const height = all.reduce((floor, spot) => Math.max(floor, spot.y + spot.height + 16), 0);
    const arrows = all.flatMap((spot, i) => arrowsFrom(spot, spots, edge + 10 + (i % 6) * 6));
    const drawing = svg("svg", { class: "diagram", width, height }, [arrowhead(), ...all.map(drawFigure), ...arrows]);

    const dead = rows.filter(({ figure }) => figure?.dead && figure.shape === "frame").length;
    const button = html("button", {}, [this.#showsDead ? "Hide dead frames" : `Show dead frames (${dead})`]);
    button.addEventListener("click", () => {
      this.#showsDead = !this.#showsDead;
      this.show(state);
    });
    this.pane.replaceChildren(drawing, html("p", { class: "more" }, [state.truncated && "Some of the state is left out. ", dead > 0 && button]));
    reveal(this.pane, this.pane.querySelector(".figure.current"));
  }
}

/** @param {Spot} spot */
function drawFigure({ row, x, y, width, height, slots }) {
  const { shape, current, dead } = row.figure ?? {};
  const texts = slots.map((slot) => svg("text", { x: slot.x + 5, y: slot.y + 4 }, [slot.text]));
  const label = svg("text", shape === "frame" ? { class: "name", x: x + 8, y: y + 14 } : { class: "label", x: x + 14, y: y - 2 }, [row.name]);
  const outlines = {
    frame: () => [svg("rect", { x, y, width, height, rx: 4 }), svg("rect", { class: "band", x, y, width, height: plan.line, rx: 4 })],
    function: () => [1, 3].map((i) => svg("circle", { cx: x + i * plan.circle, cy: y + height / 2, r: plan.circle })),
    array: () => (slots.length > 0 ? slots : [{ x, width }]).map((slot) => svg("rect", { x: slot.x, y, width: slot.width, height })),
  };
  const attributes = { class: classes("figure", `${shape}-shape`, current && "current", dead && "dead", row.changed && "changed"), "data-name": row.name };
  return svg("g", attributes, [svg("title", {}, [row.value || row.name]), ...outlines[shape ?? "array"](), label, ...texts]);
}

/**
 * @param {Spot} from
 * @param {Map<string, Spot>} spots
 * @param {number} lane where, between the frames and the values, its arrows go up or down
 */
function arrowsFrom(from, spots, lane) {
  const { shape, link, dead } = from.row.figure ?? {};
  const ends = [...from.slots.map((slot) => ({ slot, name: slot.target })), { slot: undefined, name: link }];
  return ends.flatMap(({ slot, name }) => {
    const to = spots.get(name ?? "");
    if (!to) return [];
    const points = slot ? toValue(from, slot, to, lane) : toFrame(from, to, lane);
    const kind = classes("arrow", shape === "function" && "captured", dead && "dead");
    const [x, y] = points[0] ?? [];
    const path = svg("path", { class: kind, d: rounded(points), "data-from": from.row.name, "data-to": to.row.name });
    return slot || shape === "function" ? [path, svg("circle", { class: "anchor", cx: x, cy: y, r: 2 })] : [path];
  });
}

/**
 * @param {Spot} from a frame or a function
 * @param {Spot} to
 * @param {number} lane
 * @returns {Points}
 */
function toFrame(from, to, lane) {
  if (from.row.figure?.shape === "frame") return [[from.x, from.y + 10], [to.x + 10, from.y + 10], [to.x + 10, to.y + to.height]];
  const [x, street] = [from.x + 3 * plan.circle, from.y + from.height + 2];
  const door = Math.min(Math.max(street, to.y + 10), to.y + to.height - 4);
  return [[x, from.y + from.height / 2], [x, street], [lane, street], [lane, door], [to.x + to.width, door]];
}

/**
 * @param {Spot} from a frame or an array
 * @param {Slot} slot
 * @param {Spot} to
 * @param {number} lane
 * @returns {Points}
 */
function toValue(from, slot, to, lane) {
  const inFrame = from.row.figure?.shape === "frame";
  const [x, middle] = [slot.x + (inFrame ? slot.width - 4 : slot.width / 2), to.y + to.height / 2];
  if (middle === slot.y && to.x > x && (inFrame ? to.x <= lane + plan.gutter : to.x === from.x + from.width + 24 && slot === from.slots.at(-1))) {
    return [[x, slot.y], [to.x, middle]];
  }
  if (!inFrame && to.x === slot.x && to.y > from.y) return [[x, slot.y], [x, to.y]];
  /** @type {Points} */
  const arrival = [[to.x + 6, to.y - 12], [to.x + 6, to.y]];
  if (inFrame) return [[x, slot.y], [lane, slot.y], [lane, to.y - 12], ...arrival];
  const [street, avenue] = [from.y + from.height + 4, to.x - 8];
  return [[x, slot.y], [x, street], [avenue, street], [avenue, to.y - 12], ...arrival];
}
