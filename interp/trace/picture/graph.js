// Draws a state's tables as a graph: a box for each row, an arrow for each
// reference, and beside a variable the threads that wait for it.
import { arrowhead, gap, route } from "./arrows.js";
import { boxesOf, lineLength, summarise } from "./boxes.js";
import { classes, html, reveal, svg } from "./dom.js";
import { Grid } from "./grid.js";
/** @import {Frame} from "./arrows.js" */
/** @import {Box} from "./boxes.js" */
/** @import {Cell} from "./grid.js" */
/** @import {Driver, Stack, State} from "./state.js" */

// Sizes in pixels. A character's is that of the usual monospaced fonts at 12 pixels.
const size = { character: 7.25, line: 16, title: 18, padding: 7, margin: 26 };
const columnWidth = lineLength * size.character + 2 * size.padding + gap.x;
const summaryBoxes = 60;

export class Graph {
  #grid = new Grid(0);
  /** @type {number[]} the height of each row, which never shrinks */
  #heights = [];
  /** @type {Map<string, Box>} */
  #planned = new Map();
  #whole = false;
  /** @type {State | undefined} */
  #state;

  /**
   * @param {HTMLElement} pane
   * @param {Driver} driver
   */
  constructor(pane, driver) {
    this.pane = pane;
    this.driver = driver;
    new ResizeObserver(() => this.#state && this.#columns() !== this.#grid.columns && this.show(this.#state)).observe(pane);
  }

  /**
   * Lays boxes out for where they will be in a later state, so that they need never move.
   * @param {State} state
   */
  plan(state) {
    this.#planned = boxesOf(state);
  }

  #columns() {
    // A folded pane has no width. The drawing shrinks a little if that gains a column.
    const width = this.pane.offsetWidth / 0.85 - size.margin - 14 + gap.x;
    return this.pane.offsetWidth === 0 ? this.#grid.columns || 2 : Math.max(2, Math.floor(width / columnWidth));
  }

  /** @param {State} state */
  show(state) {
    this.#state = state;
    if (this.#columns() !== this.#grid.columns) [this.#grid, this.#heights] = [new Grid(this.#columns()), []];
    const all = boxesOf(state);
    const boxes = this.#whole ? all : summarise(all, state, summaryBoxes);
    const frames = this.#measure(boxes, all);
    const arrows = [...boxes.values()].flatMap((box) => drawArrows(box, frames));
    const drawn = [...boxes.values()].flatMap((box) => {
      const frame = frames.get(box.key);
      return frame ? this.#drawBox(box, frame, state.stacks.filter(({ awaits }) => awaits === box.key)) : [];
    });
    const height = [...frames.values()].reduce((lowest, { floor }) => Math.max(lowest, floor + gap.y), 0);
    const width = size.margin + this.#grid.columns * columnWidth - gap.x + 4;
    const picture = svg("svg", { width, height, viewBox: `0 0 ${width} ${height}` }, [arrowhead(), ...arrows, ...drawn]);
    this.pane.replaceChildren(all.size > 0 ? picture : html("p", { class: "more" }, ["empty"]), this.#note(boxes.size, all.size, state));
    // What has changed comes last, and so is in view even if its fields do not fit.
    const changed = [...boxes.values()].filter(({ row }) => row.changed);
    for (const key of [...changed.flatMap((box) => (box.closure ? [] : box.targets)), changed[0]?.key ?? ""]) {
      reveal(this.pane, this.pane.querySelector(`.box[data-name="${CSS.escape(key)}"]`));
    }
  }

  /**
   * @param {Map<string, Box>} shown
   * @param {Map<string, Box>} all
   */
  #measure(shown, all) {
    const placed = [...new Map([...this.#planned, ...all, ...this.#planned]).values()];
    const cells = this.#grid.arrange(placed);
    const cellOf = (/** @type {Box} */ box) => /** @type {Cell} */ (cells.get(box.key));
    for (const box of [...placed, ...shown.values()]) {
      const { row } = cellOf(box);
      this.#heights[row] = Math.max(this.#heights[row] ?? 0, heightOf(box));
    }
    const tops = rowTops(this.#heights, new Set([...shown.values()].map((box) => cellOf(box).row)));
    /** @type {Map<string, Frame>} */
    const frames = new Map();
    for (const box of shown.values()) {
      const { row, column } = cellOf(box);
      const characters = Math.max(4, box.title.length, ...box.lines.map((line) => line.map(({ text }) => text).join("").length));
      const [x, y] = [size.margin + column * columnWidth, tops.get(row) ?? 0];
      const width = Math.min(characters, lineLength) * size.character + 2 * size.padding;
      frames.set(box.key, { x, y, width, height: heightOf(box), column, floor: y + (this.#heights[row] ?? 0) });
    }
    return frames;
  }

  /**
   * @param {Box} box
   * @param {Frame} frame
   * @param {Stack[]} waiting
   */
  #drawBox({ row, table, title, lines, closure }, { x, y, width, height }, waiting) {
    const kinds = classes("box", table > 0 && "other", closure && "closure", row.value === "" && "unbound", row.changed && "changed");
    const description = row.value === "" ? `${row.name} is unbound` : `${row.name} = ${row.value.slice(0, 1000)}`;
    const text = (lines.length > 0 ? lines : [[{ text: "_" }]]).map((words, i) =>
      svg(
        "text",
        { x: size.padding, y: size.title + (i + 1) * size.line - 1 },
        words.map((word) => (word.reference ? svg("tspan", { class: "reference", "data-name": word.text }, [word.text]) : word.text)),
      ),
    );
    const attributes = { class: kinds, transform: `translate(${x} ${y})`, "data-name": row.name, role: "button", tabindex: 0 };
    const element = svg("g", { ...attributes, "aria-label": description }, [
      svg("title", {}, [`${description}\nClick to go to the step that binds it.`]),
      svg("rect", { width, height, rx: 5 }),
      svg("path", { class: "band", d: `M0 ${size.title}V5q0-5 5-5H${width - 5}q5 0 5 5V${size.title}z` }),
      svg("text", { class: "name", x: size.padding, y: size.title - 5 }, [title.length > lineLength ? `…${title.slice(1 - lineLength)}` : title]),
      ...text,
      waiting.length > 0 && drawWaiting(waiting, width),
    ]);
    element.addEventListener("click", () => this.driver.whoBound(row.name));
    element.addEventListener("keydown", ({ key }) => key === "Enter" && this.driver.whoBound(row.name));
    return element;
  }

  /**
   * @param {number} shown
   * @param {number} all
   * @param {State} state
   */
  #note(shown, all, state) {
    const button = all > summaryBoxes && html("button", {}, [this.#whole ? "Show fewer" : "Show all"]);
    if (button) {
      button.addEventListener("click", () => {
        this.#whole = !this.#whole;
        this.show(state);
      });
    }
    return html("p", { class: "more" }, [
      shown < all && `The ${shown} of ${all} that are nearest to the next step. `,
      button,
      state.truncated && " Parts of this large state are left out: the Variables view has them.",
    ]);
  }
}

/** @param {Box} box */
function heightOf(box) {
  return size.title + Math.max(1, box.lines.length) * size.line + 6;
}

/**
 * An empty row keeps its place for what will come, unless there are many together.
 * @param {number[]} heights
 * @param {Set<number>} used
 */
function rowTops(heights, used) {
  /** @type {Map<number, number>} */
  const tops = new Map();
  let [y, empty] = [10, 0];
  heights.forEach((height, row) => {
    if (!used.has(row)) return void (empty += height + gap.y);
    y += empty > 200 ? gap.y : empty;
    tops.set(row, y);
    [y, empty] = [y + height + gap.y, 0];
  });
  return tops;
}

/**
 * @param {Box} box
 * @param {Map<string, Frame>} frames
 */
function drawArrows({ key, targets, row, closure }, frames) {
  return targets.flatMap((target, i) => {
    const [from, to] = [frames.get(key), frames.get(target)];
    if (!from || !to) return [];
    const d = route(from, to, i / Math.max(1, targets.length - 1), to.column + Math.round(to.y));
    return svg("path", { d, class: classes("arrow", closure && "captured", row.changed && "changed"), "data-from": key, "data-to": target });
  });
}

/**
 * @param {Stack[]} stacks
 * @param {number} x where the awaited box ends
 */
function drawWaiting(stacks, x) {
  const label = stacks.length === 1 ? (stacks[0]?.title ?? "") : `${stacks.length} threads`;
  return svg("g", { class: "waiter", transform: `translate(${x} 20)` }, [
    svg("title", {}, [`${stacks.slice(0, 20).map(({ title }) => title).join(", ")}: waiting for this`]),
    svg("path", { class: "arrow", d: "M20 0H0" }),
    svg("rect", { x: 20, y: -10, width: label.length * 6 + 14, height: 20, rx: 10 }),
    svg("text", { x: 27 + label.length * 3, y: 4 }, [label]),
  ]);
}
