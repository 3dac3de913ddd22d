// Gives each box a cell of a grid, and remembers it, so that things stay where
// they are from step to step.
//
// Boxes that are part of no structure fill shelves, in the order of their
// making. A structure gets bands of two rows, where a box's last field goes to
// its right and the others below: a list reads like a box-and-pointer diagram.
// A box moves at most once, from its shelf to the structure that it joins.
/** @import {Box} from "./boxes.js" */

/** @typedef {{row: number, column: number}} Cell */

export class Grid {
  /** @type {("shelf" | "spine" | "fields")[]} */
  #rows = [];
  /** @type {Map<string, Cell>} also of boxes that are gone, since a step back brings them back */
  #homes = new Map();
  /** @type {Set<number>} */
  #taken = new Set();

  /** @param {number} columns */
  constructor(columns) {
    this.columns = columns;
  }

  /**
   * @param {Box[]} boxes oldest first
   * @returns {Map<string, Cell>} by key
   */
  arrange(boxes) {
    const parents = parentsOf(boxes);
    const linked = new Set([...parents].flatMap(([child, parent]) => [child, parent.key]));
    /** @type {Map<string, Cell>} */
    const cells = new Map();
    this.#taken.clear();
    /** @type {(key: string, cell: Cell) => void} */
    const settle = (key, cell) => {
      cells.set(key, cell);
      this.#homes.set(key, cell);
      this.#taken.add(cell.row * this.columns + cell.column);
    };
    for (const { key } of boxes) {
      const home = this.#homes.get(key);
      if (home && this.#isFree(home) && !(linked.has(key) && this.#rows[home.row] === "shelf")) settle(key, home);
    }
    for (const box of boxes) {
      // A field can be older than its record, but is placed after it.
      const ancestors = new Set([box]);
      for (const { key } of ancestors) {
        const parent = parents.get(key);
        if (parent && !cells.has(key)) ancestors.add(parent);
      }
      for (const { key } of [...ancestors].reverse()) {
        if (cells.has(key)) continue;
        const parent = parents.get(key);
        const beside = parent && cells.get(parent.key);
        settle(key, beside ? this.#near(beside, parent.targets.at(-1) === key) : linked.has(key) ? this.#band() : this.#shelf());
      }
    }
    return cells;
  }

  /** @param {Cell} cell */
  #isFree({ row, column }) {
    return column >= 0 && column < this.columns && !this.#taken.has(row * this.columns + column);
  }

  /** @param {number} row */
  #cellsOf(row) {
    return Array.from({ length: this.columns }, (_, column) => ({ row, column }));
  }

  #shelf() {
    for (const [row, kind] of this.#rows.entries()) {
      const free = kind === "shelf" && this.#cellsOf(row).find((cell) => this.#isFree(cell));
      if (free) return free;
    }
    return { row: this.#rows.push("shelf") - 1, column: 0 };
  }

  /** The start of an empty band. */
  #band() {
    const isEmpty = (/** @type {number} */ row) => this.#cellsOf(row).every((cell) => this.#isFree(cell));
    const row = this.#rows.findIndex((kind, i) => kind === "spine" && isEmpty(i) && isEmpty(i + 1));
    return { row: row >= 0 ? row : this.#rows.push("spine", "fields") - 2, column: 0 };
  }

  /**
   * @param {Cell} parent
   * @param {boolean} last whether this is the parent's last field
   */
  #near({ row, column }, last) {
    const fields = this.#cellsOf(this.#rows[row] === "spine" ? row + 1 : row);
    fields.sort((a, b) => Math.abs(a.column - column - 0.1) - Math.abs(b.column - column - 0.1));
    return (last ? [{ row, column: column + 1 }] : fields).find((cell) => this.#isFree(cell)) ?? this.#band();
  }
}

/**
 * Maps the key of each field to the oldest box that has it. A closure's
 * environment makes no structure, or all procedures would form one.
 * @param {Box[]} boxes
 */
function parentsOf(boxes) {
  const keys = new Set(boxes.map(({ key }) => key));
  /** @type {Map<string, Box>} */
  const parents = new Map();
  for (const box of boxes) {
    for (const target of box.closure ? [] : box.targets) {
      if (target !== box.key && keys.has(target) && !parents.has(target)) parents.set(target, box);
    }
  }
  return parents;
}
