// The page of the Machine panel: the picture, or a notice while no machine is stopped.
import { html } from "../../../interp/trace/picture/dom.js";
import { Picture } from "../../../interp/trace/picture/picture.js";
import type { FromMachine, ToMachine } from "../src/messages";
import "./machine.css";

declare function acquireVsCodeApi(): { postMessage(message: FromMachine): void };
const extension = acquireVsCodeApi();

const notices = {
  idle: { text: "No program is being debugged.", action: "Step Through the Open File", kind: "start" },
  running: { text: "The machine is running.", action: "Pause", kind: "pause" },
} as const;

const picture = new Picture({
  step: (direction) => extension.postMessage({ kind: "step", direction }),
  goTo: (step) => extension.postMessage({ kind: "goTo", step }),
  whoBound: (name) => extension.postMessage({ kind: "whoBound", name }),
  stepThread: (thread) => extension.postMessage({ kind: "stepThread", thread }),
});
const notice = html("div", { class: "notice", hidden: "" });
picture.element.hidden = true;
document.body.append(picture.element, notice);

addEventListener("message", ({ data: message }: MessageEvent<ToMachine>) => {
  notice.hidden = message.kind === "stopped";
  if (message.kind === "stopped") {
    picture.element.hidden = false;
    picture.show(message.scene);
    return;
  }
  const { text, action, kind } = notices[message.kind];
  const button = html("button", {}, [action]);
  button.addEventListener("click", () => extension.postMessage({ kind }));
  notice.className = `notice ${message.kind}`;
  notice.replaceChildren(html("p", {}, [text]), button);
});
extension.postMessage({ kind: "ready" });
