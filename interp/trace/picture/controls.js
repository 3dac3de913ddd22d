// The top of the picture: the buttons, the timeline, their keys, and the rule that was applied.
import { html, svg } from "./dom.js";
import { explainRule } from "./languages.js";
/** @import {Driver, Scene, State} from "./state.js" */

export class Controls {
  #timeline = html("input", { type: "range", min: 0, "aria-label": "Step" });
  #counter = html("span", { class: "counter" });
  #applied = html("span", { class: "applied" });
  #next = html("span", { class: "coming" });
  #buttons;

  /** @param {Driver} driver */
  constructor(driver) {
    const moves = [
      { label: "First step", key: "Home", icon: "M4 3v10M12 3 7 8l5 5", move: () => driver.goTo(0) },
      { label: "Step back", key: "ArrowLeft", icon: "M10.5 3l-5 5 5 5", move: () => driver.step(-1) },
      { label: "Step forward", key: "ArrowRight", icon: "M5.5 3l5 5-5 5", move: () => driver.step(1) },
      { label: "Furthest step", key: "End", icon: "M12 3v10M4 3l5 5-5 5", move: () => driver.goTo(Number(this.#timeline.max)) },
    ];
    this.#buttons = moves.map(({ label, key, icon, move }) => {
      const title = `${label} (${key.replace("Arrow", "")})`;
      const button = html("button", { "aria-label": label, title }, [svg("svg", { viewBox: "0 0 16 16" }, [svg("path", { d: icon })])]);
      // A button that is disabled outright would lose the focus.
      button.addEventListener("click", () => button.ariaDisabled !== "true" && move());
      return button;
    });
    document.addEventListener("keydown", (event) => {
      const button = this.#buttons[moves.findIndex(({ key }) => key === event.key)];
      if (!button || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      button.click();
    });
    this.#timeline.addEventListener("input", () => driver.goTo(this.#timeline.valueAsNumber));
    this.element = html("header", {}, [
      html("div", { class: "controls" }, [...this.#buttons, this.#timeline, this.#counter]),
      html("div", { class: "rule", "aria-live": "polite" }, [this.#applied, this.#next]),
    ]);
  }

  /** @param {Scene} scene */
  show({ state, language }) {
    const { step, furthestStep, rule, nextRule } = state;
    [step > 0, step > 0, Boolean(nextRule) || step < furthestStep, step < furthestStep].forEach((enabled, i) => {
      this.#buttons[i]?.setAttribute("aria-disabled", String(!enabled));
    });
    this.#timeline.max = String(furthestStep);
    // The machine may lag behind a thumb that is being dragged.
    if (!this.#timeline.matches(":active")) this.#timeline.value = String(step);
    this.#counter.textContent = `Step ${step} of ${furthestStep}`;
    this.#counter.style.minWidth = `${7 + 2 * String(furthestStep).length}ch`;

    const where = state.stacks.filter(({ thread }) => thread).length > 1 && state.thread ? `In thread ${state.thread}, ` : "";
    const explanation = rule && explainRule(language, rule);
    this.#applied.replaceChildren(where, rule ? html("b", {}, [rule]) : "The first state", explanation ? ` ${explanation}` : "");
    this.#applied.title = this.#applied.textContent;
    this.#next.replaceChildren(...(nextRule ? ["next ", html("b", {}, [nextRule])] : [ending(state)]));
  }
}

/**
 * Says why no step is next.
 * @param {State} state
 */
function ending({ stacks, term }) {
  if (term) return term.redex ? "stopped" : "finished";
  const live = stacks.filter(({ thread, entries }) => thread && entries.length > 0);
  if (live.length === 0) return "finished";
  return live.every(({ remark }) => remark) ? "all threads wait" : "stopped";
}
