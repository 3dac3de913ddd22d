// Plays back the steps of an HTML trace, each of which says what it changed.
/** @import {Entry, Excerpt, Range, Row, Scene, Stack, Table, Term} from "./state.js" */

/**
 * @template T
 * @typedef {{length: number, set?: Record<number, T>}} Patch
 */

/** @typedef {Range & {file: number, name?: string, text?: string}} Place */

/**
 * @typedef {object} Step
 * @property {string} [language]
 * @property {string} [rule]
 * @property {number} [thread]
 * @property {string} [output]
 * @property {string[]} [problems]
 * @property {Term} [term]
 * @property {Place} [source]
 * @property {Place} [kernel]
 * @property {Patch<Omit<Stack, "entries"> & {entries: Patch<Entry>}>} stacks entries have the bottom first
 * @property {Patch<{title: string, rows: Patch<Row>}>} tables
 */

export class Recording {
  /** @type {Map<number, {name: string, text: string}>} */
  #files = new Map();
  #steps;

  /** @param {Step[]} steps */
  constructor(steps) {
    this.#steps = steps;
    this.last = steps.length - 1;
    for (const place of steps.flatMap(({ source, kernel }) => [source, kernel])) {
      if (place?.text) this.#files.set(place.file, { name: place.name ?? "", text: place.text });
    }
  }

  /**
   * @param {number} number
   * @returns {Scene}
   */
  scene(number) {
    const played = this.#steps.slice(0, number + 1);
    /** @type {Stack[]} */
    const stacks = [];
    /** @type {Table[]} */
    const tables = [];
    const nameOf = (/** @type {Table} */ table, /** @type {Row} */ row) => JSON.stringify([table.title, row.name, row.value]);
    let before = new Set();
    played.forEach((step, i) => {
      if (i === number) before = new Set(tables.flatMap((table) => table.rows.map((row) => nameOf(table, row))));
      applyPatch(stacks, step.stacks, (stack, old) => ({ ...stack, entries: applyPatch(old?.entries ?? [], stack.entries, (entry) => entry) }));
      applyPatch(tables, step.tables, (table, old) => ({ ...table, rows: applyPatch(old?.rows ?? [], table.rows, (row) => row) }));
    });
    for (const stack of stacks) stack.entries.reverse();
    for (const table of tables) table.rows = table.rows.map((row) => ({ ...row, changed: number > 0 && !before.has(nameOf(table, row)) }));
    const [step, next] = [this.#steps[number], this.#steps[number + 1]];
    const prints = this.#steps.some(({ output, problems }) => output ?? problems);
    return {
      language: this.#steps[0]?.language ?? "",
      state: { step: number, furthestStep: this.last, rule: step?.rule, thread: step?.thread, nextRule: next?.rule, nextThread: next?.thread, term: step?.term, stacks, tables },
      earlier: played.slice(0, -1).flatMap(({ rule, term }, i) => (term ? { step: i, rule, term } : [])),
      source: this.#excerpt(played, "source"),
      kernel: this.#excerpt(played, "kernel"),
      output: prints ? played.map(({ output = "", problems = [] }) => output + problems.map((text) => `error: ${text}\n`).join("")).join("") : undefined,
    };
  }

  /**
   * The step that last gave a row a value, or else the one that will.
   * @param {string} name
   * @param {number} now
   */
  binder(name, now) {
    let value = "";
    const changes = this.#steps.flatMap(({ tables }, number) => {
      const row = Object.values(tables.set ?? {}).flatMap(({ rows }) => Object.values(rows.set ?? {})).find((other) => other.name === name);
      if (!row || row.value === value) return [];
      value = row.value;
      return number;
    });
    return changes.findLast((number) => number <= now) ?? changes[0];
  }

  /**
   * The file that was last run in, with the next statement if there is one.
   * @param {Step[]} played
   * @param {"source" | "kernel"} side
   * @returns {Excerpt | undefined}
   */
  #excerpt(played, side) {
    const file = this.#files.get(played.findLast((step) => step[side])?.[side]?.file ?? 0);
    return file && { ...file, range: played.at(-1)?.[side] };
  }
}

/**
 * Changes a list in place.
 * @template E, T
 * @param {E[]} list
 * @param {Patch<T>} patch
 * @param {(change: T, old: E | undefined) => E} make
 */
function applyPatch(list, { length, set = {} }, make) {
  list.length = length;
  for (const [index, change] of Object.entries(set)) list[Number(index)] = make(change, list[Number(index)]);
  return list;
}
