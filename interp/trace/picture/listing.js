// Shows a text with line numbers, and marks the next statement in it.
import { html, reveal } from "./dom.js";
import { drawToken, tokenize } from "./languages.js";
/** @import {Token} from "./languages.js" */
/** @import {Excerpt, Range} from "./state.js" */

/** A long text is drawn only this far on each side of the statement's start. */
const reach = 150;

export class Listing {
  #text = "";
  /** @type {Token[][]} */
  #lines = [];

  /** @param {HTMLElement} pane */
  constructor(pane) {
    this.pane = pane;
  }

  /**
   * @param {string} language
   * @param {Excerpt | undefined} excerpt without one, the text stays and the mark goes
   */
  show(language, excerpt) {
    if (excerpt && excerpt.text !== this.#text) [this.#text, this.#lines] = [excerpt.text, linesOf(tokenize(language, excerpt.text))];
    const range = excerpt?.range;
    const first = Math.max(0, Math.floor(((range?.line ?? 0) - reach) / reach) * reach);
    const lines = this.#lines.slice(first, first + 3 * reach);
    this.pane.replaceChildren(...lines.map((tokens, i) => drawLine(tokens, first + i + 1, range)));
    reveal(this.pane, this.pane.querySelector("mark"));
  }
}

/** @param {Token[]} tokens */
function linesOf(tokens) {
  /** @type {Token[][]} */
  const lines = [[]];
  for (const { text, kind } of tokens) {
    text.split(/\r\n?|\n/).forEach((piece, i) => {
      if (i > 0) lines.push([]);
      if (piece) lines.at(-1)?.push({ text: piece, kind });
    });
  }
  return lines.at(-1)?.length === 0 ? lines.slice(0, -1) : lines;
}

/**
 * @param {Token[]} tokens
 * @param {number} number
 * @param {Range | undefined} range
 */
function drawLine(tokens, number, range) {
  const indentation = Math.max(0, tokens.map(({ text }) => text).join("").search(/\S/));
  const line = html("div", { class: "line", "data-number": number });
  line.style.setProperty("--hang", `${Math.min(indentation, 12) + 4}ch`);
  if (!range || number < range.line || number > range.endLine) {
    line.append(...tokens.map(drawToken));
    return line;
  }
  const start = number === range.line ? range.column - 1 : indentation;
  const end = number === range.endLine ? range.endColumn - 1 : Infinity;
  line.append(...between(tokens, 0, start), html("mark", {}, between(tokens, start, end)), ...between(tokens, end, Infinity));
  return line;
}

/**
 * Draws the part of a line between two columns.
 * @param {Token[]} tokens
 * @param {number} start
 * @param {number} end
 */
function between(tokens, start, end) {
  let offset = 0;
  return tokens.flatMap(({ text, kind }) => {
    const piece = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    return piece ? drawToken({ text: piece, kind }) : [];
  });
}
