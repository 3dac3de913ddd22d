// Draws a machine that rewrites one term: the derivation so far with the next
// redex marked, and beside it the environments with their closures.
import { classes, html, reveal } from "./dom.js";
import { drawToken, tokenize } from "./languages.js";
/** @import {Row, Scene, State, Term} from "./state.js" */

/** The most earlier lines that a derivation shows. */
const mostEarlierTerms = 30;

/**
 * Colours some code, and lets the names of environments and places be pointed at.
 * @param {string} language
 * @param {string} text
 */
function drawNamed(language, text) {
  return tokenize(language, text).map((token) => (token.kind === "name" ? html("var", { "data-name": token.text }, [token.text]) : drawToken(token)));
}

export class Derivation {
  /** @type {{step: number, rule?: string, term: Term}[]} the unbroken run of states that ends with the one shown */
  #lines = [];

  /**
   * @param {HTMLElement} pane
   * @param {Scene} scene
   * @param {Term} now
   */
  show(pane, { state, language, earlier }, now) {
    const known = earlier ?? this.#lines.filter(({ step }) => step < state.step);
    this.#lines = [...(known.at(-1)?.step === state.step - 1 ? known.slice(-mostEarlierTerms) : []), { step: state.step, rule: state.rule, term: now }];
    const lines = this.#lines.map(({ step, rule, term }) =>
      html("div", { class: classes("rewriting", step === state.step && "now") }, [
        html("span", { class: "why" }, [`${step} ${rule ?? ""}`]),
        html("span", { class: "term" }, [
          ...drawNamed(language, term.before),
          term.redex && html("mark", {}, drawNamed(language, term.redex)),
          ...drawNamed(language, term.after),
        ]),
      ]),
    );
    pane.replaceChildren(...lines);
    pane.scrollTop = pane.scrollHeight;
    reveal(pane, pane.querySelector(".now mark"));
  }
}

/**
 * Lists the environments and then the store, the newest first.
 * @param {HTMLElement} pane
 * @param {State} state
 * @param {string} language
 */
export function drawDefinitions(pane, state, language) {
  const current = new Set(tokenize(language, state.term?.redex ?? "").map(({ text }) => text));
  const card = (/** @type {Row} */ { name, value, changed }) =>
    html("div", { class: classes("definition", changed && "changed", current.has(name) && "current"), "data-name": name }, [
      html("b", {}, [name]),
      html("span", {}, drawNamed(language, value)),
    ]);
  pane.replaceChildren(
    ...state.tables.flatMap(({ rows }) => rows.map(card).reverse()),
    html("p", { class: "more" }, [state.truncated ? "The oldest are left out." : "ρ0 has the library."]),
  );
  reveal(pane, pane.querySelector(".changed") ?? pane.querySelector(".current"));
}
