// Draws the stacks side by side. They stand on their titles and grow upwards,
// so an entry stays where it is until it is popped.
import { classes, html, reveal } from "./dom.js";
import { drawToken, tokenize } from "./languages.js";
/** @import {Binding, Driver, Entry, Scene, Stack, State} from "./state.js" */

const mostStacks = 12;
const mostEntries = 30;
const mostBindings = 24;
const longestEntry = 400;

/**
 * @param {HTMLElement} pane
 * @param {Scene} scene
 * @param {Driver} driver
 */
export function drawStacks(pane, scene, driver) {
  const { state } = scene;
  // A finished thread is shown once more, and then wiped off the board.
  const live = state.stacks.filter((stack) => stack.entries.length > 0 || stack.remark !== "terminated" || stack.thread === state.thread);
  const shown = live.filter((stack, i) => i < mostStacks || stack.thread === state.thread || stack.thread === state.nextThread);
  const scrolled = pane.scrollTop;
  pane.replaceChildren(...shown.map((stack) => drawStack(stack, scene, live.filter(({ thread }) => thread).length > 1 ? driver.stepThread : undefined)));
  if (shown.length < live.length) pane.append(html("p", { class: "more" }, [`and ${live.length - shown.length} more`]));
  pane.scrollTop = scrolled;
  reveal(pane, pane.querySelector(".stack.next"));
}

/**
 * @param {Stack} stack
 * @param {Scene} scene
 * @param {Driver["stepThread"]} stepThread
 */
function drawStack(stack, { state, language }, stepThread) {
  const frames = groupByEnvironment(stack.entries.slice(0, mostEntries)).map((entries) =>
    html("div", { class: "frame" }, [
      ...entries.map(({ text }) => {
        const cut = text.length > longestEntry ? `${text.slice(0, longestEntry)}…` : text;
        return html("div", { class: "entry", title: cut }, tokenize(language, cut).map(drawToken));
      }),
      drawEnvironment(entries[0]?.environment, state),
    ]),
  );
  const hidden = stack.entries.length - mostEntries;
  const runnable = !stack.remark && stack.entries.length > 0;
  const button = stepThread && runnable && html("button", { title: "Let this thread take the next step" }, ["Step"]);
  if (button) button.addEventListener("click", () => stepThread(stack.thread));
  return html("div", { class: classes("stack", Boolean(stack.thread) && stack.thread === state.nextThread && "next", stack.awaits && "waiting") }, [
    html("div", { class: "frames" }, [...frames, hidden > 0 && html("p", { class: "more" }, [`and ${hidden} more below`])]),
    html("div", { class: "plate", "data-name": stack.awaits || undefined }, [
      html("b", {}, [stack.title]),
      html("span", { class: "remark" }, [stack.remark]),
      button,
    ]),
  ]);
}

/**
 * Neighbours with the same environment share it, as the statements of one call do.
 * @param {Entry[]} entries
 */
function groupByEnvironment(entries) {
  /** @type {Entry[][]} */
  const groups = [];
  for (const entry of entries) {
    const group = groups.at(-1);
    if (entry.environment && JSON.stringify(group?.[0]?.environment) === JSON.stringify(entry.environment)) group?.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

/**
 * @param {Binding[] | null | undefined} environment
 * @param {State} state
 */
function drawEnvironment(environment, state) {
  if (!environment) return undefined;
  const changed = new Set(state.tables.flatMap(({ rows }) => rows.filter((row) => row.changed).map((row) => row.name)));
  // The latest bindings are the ones that the statement is likely to use.
  const bindings = environment.slice(-mostBindings).map(({ name, value }) =>
    html("span", { class: classes("binding", changed.has(value) && "changed"), "data-name": value }, [`${name} → `, html("var", {}, [value])]),
  );
  const hidden = environment.length - bindings.length;
  return html("div", { class: "environment" }, [
    hidden > 0 && html("span", { class: "more" }, [`${hidden} more`]),
    ...bindings,
    environment.length === 0 && html("span", { class: "more" }, ["the empty environment"]),
  ]);
}
