// Turns the rows of a state's tables into the boxes of a graph, and picks the
// ones to show when there are too many.
/** @import {Row, State} from "./state.js" */

/** The most characters on a line of a box. */
export const lineLength = 16;
const mostLines = 7;

/**
 * @typedef {object} Box
 * @property {string} key tells it from a row of the same name in another table
 * @property {Row} row
 * @property {number} table
 * @property {string} title
 * @property {Word[][]} lines its value
 * @property {boolean} closure
 * @property {string[]} targets the keys of the boxes that it points to
 */

/** @typedef {{text: string, reference?: boolean}} Word */

/**
 * @param {State} state
 * @returns {Map<string, Box>} by key, in the order of the tables
 */
export function boxesOf(state) {
  /** @type {Map<string, Box>} */
  const boxes = new Map();
  state.tables.forEach(({ title, rows }, table) => {
    for (const row of rows) {
      // A second row of a name, such as a variable's trigger, hangs from the first.
      const first = boxes.get(row.name);
      const key = first ? `${row.name} ${title} ${first.targets.length}` : row.name;
      first?.targets.push(key);
      const closure = /^\((.*), \{((?:[^{}]* → [^{}]*)?)\}\)$/s.exec(row.value);
      const lines = closure ? closureLines(closure[1] ?? "", closure[2] ?? "", row) : wrap(wordsOf(row.value, row));
      const shortened = lines.length > mostLines ? [...lines.slice(0, mostLines - 1), [{ text: "…" }]] : lines;
      const targets = [...new Set(row.references)];
      boxes.set(key, { key, row, table, title: first ? title : row.name, lines: shortened, closure: Boolean(closure), targets });
    }
  });
  return boxes;
}

/**
 * A closure is written (code, environment). Its box has the head of the code, and a line for each binding.
 * @param {string} code
 * @param {string} environment
 * @param {Row} row
 */
function closureLines(code, environment, row) {
  const head = /^.{0,60}?(?:\}|=>)/s.exec(code)?.[0] ?? code.slice(0, lineLength);
  const bindings = environment.split(", ").filter(Boolean).flatMap((binding) => wrap(wordsOf(binding, row)));
  return [...wrap(wordsOf(head, { references: [] })), ...bindings];
}

/**
 * Cuts a value where a line may break, and finds the references in it.
 * @param {string} value
 * @param {{references: string[]}} row
 * @returns {Word[]}
 */
function wordsOf(value, { references }) {
  const words = value.slice(0, lineLength * (mostLines + 1)).match(/<[^<>]*>|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_~.]+[:(]?|./gsu) ?? [];
  return words.map((text) => ({ text, reference: references.includes(text) }));
}

/** @param {Word[]} words */
function wrap(words) {
  /** @type {Word[][]} */
  const lines = [];
  let room = 0;
  words.forEach((word, i) => {
    // A feature stays with its field.
    const together = word.text.length + (word.text.endsWith(":") ? (words[i + 1]?.text.length ?? 0) : 0);
    if (together > room && word.text === " ") return void (room = 0);
    if (together > room && room < lineLength) {
      lines.push([]);
      room = lineLength;
    }
    const [text, ...rest] = word.text.match(new RegExp(`.{1,${lineLength}}`, "gsu")) ?? [""];
    lines.at(-1)?.push({ ...word, text });
    for (const piece of rest) lines.push([{ ...word, text: piece }]);
    room -= rest.length > 0 ? lineLength : text.length;
  });
  return lines;
}

/**
 * Keeps the boxes that matter most: what has changed or is awaited, and then
 * what is nearest to the environments on top of the stacks.
 * @param {Map<string, Box>} boxes
 * @param {State} state
 * @param {number} most
 */
export function summarise(boxes, state, most) {
  if (boxes.size <= most) return boxes;
  const stacks = [...state.stacks.filter(({ thread }) => thread === state.nextThread), ...state.stacks];
  const wanted = new Set([
    ...[...boxes.values()].filter(({ row }) => row.changed).map(({ key }) => key),
    ...stacks.flatMap(({ awaits, entries }) => [awaits ?? "", ...(entries[0]?.environment ?? []).map(({ value }) => value).reverse()]),
  ]);
  const kept = new Set();
  // A set's iterator also visits what is added meanwhile, so this goes breadth first.
  for (const key of wanted) {
    const box = boxes.get(key);
    if (box && kept.add(key).size === most) break;
    for (const target of box?.targets ?? []) wanted.add(target);
  }
  for (const key of [...boxes.keys()].reverse()) {
    if (kept.size < most) kept.add(key);
  }
  return new Map([...boxes].filter(([key]) => kept.has(key)));
}
