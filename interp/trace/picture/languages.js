// All that the picture knows of each language: how its code looks, and what its rules do.
import { html } from "./dom.js";
import { ocaml } from "./language_ocaml.js";

/** @type {Record<string, {tokens: RegExp, rules: Record<string, string>}>} */
const languages = {
  ocaml,
  oz: {
    // A group's name is the class of what it matches.
    tokens: new RegExp(
      [
        String.raw`(?<comment>%.*|/\*[^]*?(?:\*/|$))`,
        String.raw`(?<literal>&\\?.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')`,
        String.raw`(?<![\wÀ-ÿ])(?<keyword>andthen|at|attr|case|catch|class|declare|define|div|do|else|elsecase|elseif|end|export|feat|finally|for|from|fun|functor|if|import|in|lazy|local|lock|meth|mod|of|orelse|proc|prop|raise|self|skip|then|thread|try)(?![\wÀ-ÿ])`,
      ].join("|"),
      "g",
    ),
    rules: {
      skip: "does nothing",
      sequence: "pushes the rest, then the first statement",
      local: "makes new variables, and adds them to the environment",
      bind: "unifies the two sides",
      procedure: "pairs the code with its contextual environment",
      operator: "computes with its operands, and binds the result",
      if: "pushes the branch that the condition picks",
      case: "pushes the branch that the pattern picks",
      apply: "pushes the body, in the procedure's environment plus the arguments",
      builtin: "calls a procedure of the library",
      try: "pushes a catch marker, then the body",
      raise: "pops through the nearest catch marker, and pushes its handler",
      catch: "pops a catch marker that was not needed",
      thread: "makes a new stack",
    },
  },
};

/** @typedef {{text: string, kind?: string}} Token */

/**
 * @param {string} language
 * @param {string} text
 * @returns {Token[]} all of the text, in order
 */
export function tokenize(language, text) {
  const pattern = languages[language]?.tokens;
  const tokens = [];
  let end = 0;
  for (const match of pattern ? text.matchAll(pattern) : []) {
    const kind = Object.entries(match.groups ?? {}).find(([, matched]) => matched)?.[0];
    tokens.push({ text: text.slice(end, match.index) }, { text: match[0], kind });
    end = match.index + match[0].length;
  }
  return [...tokens, { text: text.slice(end) }];
}

/** @param {Token} token */
export function drawToken({ text, kind }) {
  return kind ? html("span", { class: kind }, [text]) : text;
}

/**
 * @param {string} language
 * @param {string} rule
 */
export function explainRule(language, rule) {
  return languages[language]?.rules[rule];
}
