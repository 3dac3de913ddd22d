// What the extension and its webviews say to each other.
import type { Scene } from "../../../interp/trace/picture/state.js";

export type ToMachine = { kind: "stopped"; scene: Scene } | { kind: "running" } | { kind: "idle" };

export type FromMachine =
  | { kind: "ready" | "start" | "pause" }
  | { kind: "step"; direction: 1 | -1 }
  | { kind: "goTo"; step: number }
  | { kind: "whoBound"; name: string }
  | { kind: "stepThread"; thread: number };

/** The body of the event notional/browser. The last `pending` lines may still change. */
export interface Browsed {
  lines: string[];
  pending: number;
  omitted: number;
}
