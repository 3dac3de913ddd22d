// The extension where it must hold back: in a folder that is not trusted, and beside OCaml Platform.
import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually, screenshot, shows } from "./support/browser.js";
import { useVSCode } from "./support/vscode.js";

const inWindow = useVSCode({ asksForTrust: true, beside: join(import.meta.dirname, "stand-in") });

inWindow(
  "an untrusted folder is edited, but neither runs nor names the program",
  "mistake.oz",
  async (window) => {
    await shows(window.find(".statusbar"), /Restricted Mode/);
    await window.find(".squiggly-error").waitFor({ state: "attached" });

    await window.openFile("scale.oz");
    const dialog = window.find(".monaco-dialog-box", /trust/i);
    for (const command of ["Notional: Run File", "Notional: Feed File"]) {
      await window.command(command);
      await dialog.waitFor();
      await screenshot(window.page, "vscode asking for trust");
      await dialog.getByRole("button", { name: "Cancel" }).click();
      await dialog.waitFor({ state: "hidden" });
    }
    assert.equal(await window.find(".repl:visible, .notification-toast:has-text('notional')").count(), 0);

    await window.command("Notional: Run File");
    await dialog.getByRole("button", { name: /^Trust/ }).click();
    await shows(window.find(".notification-toast, .monaco-dialog-box"), /notional\.path names \.\/own\/notional|without the notional program/);
  },
  { "notional.path": "./own/notional" },
);

inWindow(
  "OCaml's colours, messages and keys are left to OCaml Platform",
  "mistake.ml",
  async (window) => {
    await eventually(async () => assert.equal(await window.colourOf("let"), await window.colourOf("2.0")));
    // Oz's mistake is marked after OCaml's would have been.
    await window.openFile("mistake.oz");
    await window.command("Problems: Focus on Problems View");
    await shows(window.find(".markers-panel"), /^(?!.*mistake\.ml).*mistake\.oz/);

    await window.openFile("mistake.ml");
    await window.goTo(1);
    await window.press("Control+.");
    await shows(window.find(".monaco-editor-overlaymessage"), /No code actions/);
  },
  { "editor.semanticHighlighting.enabled": false },
);
