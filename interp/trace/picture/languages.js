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
  source: {
    tokens: new RegExp(
      [
        String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
        String.raw`(?<literal>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60(?:[^\x60\\]|\\[^])*\x60)`,
        String.raw`(?<![\w$])(?<keyword>break|const|continue|debugger|else|export|for|function|if|import|let|return|while)(?![\w$])`,
      ].join("|"),
      "g",
    ),
    rules: {
      literal: "puts the value on the stash",
      name: "looks the name up, and puts its value on the stash",
      combination: "pushes the operands, then the operator",
      operator: "replaces the operands on the stash with the result",
      sequence: "pushes the statements, with a pop for each value that is not needed",
      pop: "drops the top of the stash",
      conditional: "pushes the condition, then a branch",
      branch: "pushes the alternative that the top of the stash picks",
      block: "adds a frame of unassigned names, and pushes the body",
      function: "becomes the declaration of a constant",
      assignment: "pushes the expression, then the instruction that assigns it",
      assign: "binds the name to the top of the stash",
      lambda: "makes a function value that holds the current environment",
      application: "pushes the function, the arguments, then a call",
      call: "runs the body in the function's environment plus a frame of parameters, or applies a primitive",
      return: "pushes the expression, then a reset",
      reset: "drops the agenda through the nearest marker",
      marker: "ends a function that has not returned, with undefined",
      restore: "makes the saved environment current",
      loop: "pushes the condition, then a while",
      while: "starts another pass if the top of the stash is true",
      for: "becomes a block around a while loop",
      copy: "gives the next pass its own control variable",
      break: "drops the rest of the loop",
      continue: "drops the rest of the pass",
      array: "pushes the elements, then a collect",
      collect: "makes an array of values from the stash",
      access: "pushes the array and the index, then a get",
      get: "reads an element",
      set: "assigns an element",
      debugger: "does nothing but stop a debugger",
      import: "does nothing",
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
