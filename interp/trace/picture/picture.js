// The picture of a machine, for the HTML trace and for the panel in VS Code.
//
// These modules have no dependencies and need no build: Go joins them into one
// script by dropping the import lines. So an import takes one line and renames
// nothing, and no two modules have a top-level name in common.
import { Controls } from "./controls.js";
import { Derivation, drawDefinitions } from "./derivation.js";
import { Diagram } from "./diagram.js";
import { html } from "./dom.js";
import { Graph } from "./graph.js";
import { Listing } from "./listing.js";
import { drawStacks } from "./stacks.js";
/** @import {Driver, Scene} from "./state.js" */

/** A titled pane, which a click on its title folds away. */
class Section {
  pane = html("div", { class: "pane" });
  remark = html("span", { class: "remark" });

  /**
   * @param {string} name
   * @param {string} title
   */
  constructor(name, title) {
    this.title = html("span", {}, [title]);
    const button = html("button", { "aria-expanded": "true" }, [this.title, this.remark]);
    this.element = html("section", { class: name }, [html("h2", {}, [button]), this.pane]);
    button.addEventListener("click", () => button.setAttribute("aria-expanded", String(!this.element.classList.toggle("folded"))));
  }
}

export class Picture {
  #stacks = new Section("stacks", "Stacks");
  #tables = new Section("tables", "Store");
  #source = new Section("source listing", "Source");
  #kernel = new Section("kernel listing", "Kernel");
  #output = new Section("output", "Output");
  #sourceListing = new Listing(this.#source.pane);
  #kernelListing = new Listing(this.#kernel.pane);
  #derivation = new Derivation();
  #diagram = new Diagram(this.#tables.pane);
  #controls;
  #driver;

  /** @param {Driver} driver */
  constructor(driver) {
    this.#driver = driver;
    this.#controls = new Controls(driver);
    this.graph = new Graph(this.#tables.pane, driver);
    this.element = html("div", { class: "picture" }, [
      this.#controls.element,
      html("main", {}, [
        html("div", { class: "machine" }, [this.#stacks.element, this.#tables.element]),
        html("div", { class: "program" }, [this.#source.element, this.#kernel.element, this.#output.element]),
      ]),
    ]);
    this.element.addEventListener("pointerover", ({ target }) => this.#pointAt(target));
    this.element.addEventListener("pointerleave", () => this.#pointAt(null));
  }

  /** @param {Scene} scene */
  show(scene) {
    const { state, language } = scene;
    this.#controls.show(scene);
    this.element.classList.toggle("deriving", Boolean(state.term));
    this.#kernel.element.hidden = Boolean(state.term);
    this.#stacks.title.textContent = state.term ? "Derivation" : "Stacks";
    if (state.term) this.#derivation.show(this.#stacks.pane, scene, state.term);
    else drawStacks(this.#stacks.pane, scene, this.#driver);
    const live = state.stacks.filter(({ thread, entries }) => thread && entries.length > 0).length;
    this.#stacks.remark.textContent = state.term?.purpose ?? (live > 1 ? String(live) : "");
    const framed = state.tables.some(({ rows }) => rows[0]?.figure);
    this.element.classList.toggle("framed", framed);
    this.#tables.title.textContent = framed ? "Environment" : (state.tables[0]?.title ?? "");
    this.#tables.remark.textContent = framed ? "" : state.tables.slice(1).map(({ title }) => title).join(", ");
    if (state.term) drawDefinitions(this.#tables.pane, state, language);
    else (framed ? this.#diagram : this.graph).show(state);
    this.#output.element.hidden = scene.output === undefined;
    this.#output.pane.textContent = scene.output ?? "";
    this.#output.pane.scrollTop = this.#output.pane.scrollHeight;
    if (scene.source) this.#source.remark.textContent = scene.source.name;
    this.#sourceListing.show(language, scene.source);
    this.#kernelListing.show(language, scene.kernel);
  }

  /**
   * Lights up every mention of the name under the pointer, and its arrows.
   * @param {EventTarget | null} target
   */
  #pointAt(target) {
    for (const element of this.element.querySelectorAll(".pointed")) element.classList.remove("pointed");
    const name = target instanceof Element && target.closest("[data-name]")?.getAttribute("data-name");
    if (!name) return;
    const mentions = ["name", "from", "to"].map((attribute) => `[data-${attribute}="${CSS.escape(name)}"]`);
    for (const element of this.element.querySelectorAll(mentions.join())) element.classList.add("pointed");
  }
}
