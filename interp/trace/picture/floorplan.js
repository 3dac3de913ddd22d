// Lays out an environment diagram. Frames go down the left, each indented under
// its parent. A function or an array goes to the right of the first name that
// points to it; a list runs to the right, and its heads hang below.
/** @import {Row} from "./state.js" */

/** Sizes in pixels. */
export const plan = { character: 7.25, line: 20, row: 38, cell: 22, indent: 26, gutter: 56, circle: 8, margin: 14 };

/**
 * @typedef {object} Spot where a figure is drawn
 * @property {Row} row
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} height
 * @property {Slot[]} slots one for each part
 */

/** @typedef {{x: number, y: number, width: number, text: string, target?: string}} Slot its y is the middle */

const mostCells = 24;

/**
 * @param {string} text
 * @param {number} most
 */
function clip(text, most) {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/** @param {string} text */
const widthOf = (text) => [...text].length * plan.character;

/**
 * @param {Row[]} rows those that are to be shown
 * @returns {{spots: Map<string, Spot>, edge: number}} and where the frames end on the right
 */
export function layOut(rows) {
  const byName = new Map(rows.map((row) => [row.name, row]));
  /** @type {Map<string, Spot>} */
  const spots = new Map();

  /** @type {(row: Row) => Slot[]} */
  const slotsOf = (row) =>
    (row.figure?.parts ?? []).map(({ name, value }) => {
      const target = row.references.includes(value) && byName.has(value) ? value : undefined;
      const shown = target ? "" : clip(value, row.figure?.shape === "function" ? 44 : 24);
      const text = name ? `${clip(name, 24)}: ${shown}` : shown;
      return { x: 0, y: 0, width: Math.max(plan.cell, widthOf(text) + 10), text, target };
    });

  /** @type {(name: string | undefined, x: number, y: number) => number} returns how far down it reaches */
  const placeValue = (name, x, y) => {
    const row = byName.get(name ?? "");
    if (!row || spots.has(row.name)) return y;
    const slots = slotsOf(row);
    if (slots.length > mostCells) slots.splice(mostCells, Infinity, { x: 0, y: 0, width: plan.cell, text: "…" });
    let right = x + (row.figure?.shape === "function" ? 4 * plan.circle : 0);
    for (const slot of slots) [slot.x, slot.y, right] = [right, y + plan.cell / 2, right + slot.width];
    spots.set(row.name, { row, x, y, width: Math.max(right - x, 6), height: plan.cell, slots });
    let floor = Math.max(y + plan.row, placeValue(slots.at(-1)?.target, right + 24, y));
    for (const slot of slots.slice(0, -1).reverse()) floor = placeValue(slot.target, slot.x, floor);
    return floor;
  };

  const frames = inTreeOrder(rows.filter(({ figure }) => figure?.shape === "frame")).map(({ row, depth }) => {
    const slots = slotsOf(row);
    const width = slots.reduce((widest, slot) => Math.max(widest, slot.width + 18), 96);
    return { row, x: plan.margin + Math.min(depth, 12) * plan.indent, y: 0, width, height: 0, slots };
  });
  const edge = frames.reduce((right, { x, width }) => Math.max(right, x + width), 0);
  let y = 8;
  for (const frame of frames) {
    [frame.y, y] = [y, y + plan.line + 2];
    for (const slot of frame.slots) {
      [slot.x, slot.y] = [frame.x + 3, y + plan.cell / 2];
      y = Math.max(y + plan.line, placeValue(slot.target, edge + plan.gutter, y));
    }
    frame.height = (frame.slots.at(-1)?.y ?? y - 16) + 14 - frame.y;
    spots.set(frame.row.name, frame);
    y = Math.max(y, frame.y + frame.height + 16);
  }
  // What no name points to is on the stash. The newest is likeliest to point to the others.
  for (const { name } of [...rows].reverse()) y = placeValue(name, edge + plan.gutter, y);
  return { spots, edge };
}

/** @param {Row[]} frames each after its parent */
function inTreeOrder(frames) {
  /** @type {Map<string, Row[]>} */
  const children = new Map(frames.map(({ name }) => [name, []]));
  /** @type {Row[]} */
  const roots = [];
  for (const frame of frames) (children.get(frame.figure?.link ?? "") ?? roots).push(frame);
  /** @type {(row: Row, depth: number) => {row: Row, depth: number}[]} */
  const descend = (row, depth) => [{ row, depth }, ...(children.get(row.name) ?? []).flatMap((child) => descend(child, depth + 1))];
  return roots.flatMap((root) => descend(root, 0));
}
