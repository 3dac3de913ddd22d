// The types of what the picture shows. A State is the debug adapter's answer to notional/state.

/**
 * @typedef {object} State
 * @property {number} step
 * @property {number} furthestStep
 * @property {string} [rule] the rule that led here
 * @property {number} [thread] the thread that it was applied in
 * @property {string} [nextRule]
 * @property {number} [nextThread]
 * @property {boolean} [truncated]
 * @property {Term} [term] of a machine that rewrites one
 * @property {Stack[]} stacks
 * @property {Table[]} tables
 */

/** @typedef {{before: string, redex: string, after: string, purpose?: string}} Term */
/** @typedef {{thread: number, title: string, remark?: string, awaits?: string, entries: Entry[]}} Stack */
/** @typedef {{text: string, environment?: Binding[] | null}} Entry */
/** @typedef {{name: string, value: string}} Binding */
/** @typedef {{title: string, rows: Row[]}} Table */
/** @typedef {{name: string, value: string, references: string[], changed?: boolean, figure?: Figure}} Row */

/**
 * @typedef {object} Figure a row of an environment diagram
 * @property {"frame" | "function" | "array"} shape
 * @property {string} [link] a frame's parent, or a function's environment
 * @property {Binding[]} [parts]
 * @property {boolean} [current]
 * @property {boolean} [dead]
 */

/**
 * A range of a text. Lines and columns count from 1, columns in UTF-16 units.
 * @typedef {{line: number, column: number, endLine: number, endColumn: number}} Range
 */

/** @typedef {{name: string, text: string, range?: Range}} Excerpt a text, with the next statement */

/**
 * @typedef {object} Scene a state, with all that is shown around it
 * @property {State} state
 * @property {string} language
 * @property {{step: number, rule?: string, term: Term}[]} [earlier] the terms before this one, if they are at hand
 * @property {Excerpt} [source]
 * @property {Excerpt} [kernel]
 * @property {string} [output] what the program has printed, if the picture is to show it
 */

/**
 * @typedef {object} Driver what moves the machine
 * @property {(direction: 1 | -1) => void} step
 * @property {(step: number) => void} goTo
 * @property {(name: string) => void} whoBound
 * @property {(thread: number) => void} [stepThread]
 */

export {};
