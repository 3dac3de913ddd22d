// Routes an arrow between two boxes through the gaps of the grid, so that it crosses no box.
import { svg } from "./dom.js";

/** The gaps between the columns and between the rows, in pixels. */
export const gap = { x: 30, y: 26 };

/**
 * Where a box is drawn.
 * @typedef {object} Frame
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {number} column
 * @property {number} floor where the tallest box of its row ends
 */

/** How far below a box's top the arrows come in from the side. */
const entrance = 28;

/**
 * @param {Frame} from
 * @param {Frame} to
 * @param {number} port how far along the bottom of its box the arrow leaves, from 0 to 1
 * @param {number} lane keeps arrows to different boxes apart
 * @returns {string} an SVG path
 */
export function route(from, to, port, lane) {
  if (to.y === from.y && to.column === from.column + 1) return `M${from.x + from.width} ${from.y + entrance}H${to.x}`;
  const offset = (lane % 4) * 3.5;
  const [bottom, street] = [from.y + from.height, from.floor + 5 + offset];
  const x = from.x + 14 + port * (from.width - 28);
  if (to.y === from.floor + gap.y) {
    const door = Math.min(Math.max(x, to.x + 14), to.x + to.width - 14);
    return rounded([[x, bottom], [x, street], [door, street], [door, to.y]]);
  }
  const avenue = to.x - 13 - offset;
  return rounded([[x, bottom], [x, street], [avenue, street], [avenue, to.y + entrance], [to.x, to.y + entrance]]);
}

/** @param {[number, number][]} points each level with the one before, or plumb */
export function rounded(points) {
  /** @type {(from: [number, number], to: [number, number]) => string} */
  const towards = ([x, y], [toX, toY]) => {
    const radius = Math.min(6, Math.hypot(toX - x, toY - y) / 2);
    return `${x + Math.sign(toX - x) * radius} ${y + Math.sign(toY - y) * radius}`;
  };
  return points
    .map((point, i) => {
      const [before, after] = [points[i - 1], points[i + 1]];
      if (!before || !after) return `${before ? "L" : "M"}${point.join(" ")}`;
      return `L${towards(point, before)}Q${point.join(" ")} ${towards(point, after)}`;
    })
    .join("");
}

export function arrowhead() {
  const marker = { id: "arrowhead", refX: 7, refY: 3.5, markerWidth: 7, markerHeight: 7, markerUnits: "userSpaceOnUse", orient: "auto" };
  return svg("defs", {}, [svg("marker", marker, [svg("path", { d: "M0 0l7 3.5L0 7z" })])]);
}
