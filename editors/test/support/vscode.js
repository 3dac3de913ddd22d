// Runs real VS Code, as code-server in Chromium, with the packaged extension
// installed, and works it with keys and clicks as a user does.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { createVSIX } from "@vscode/vsce";
import { briefly, eventually, launchBrowser, patience, screenshot, shows } from "./browser.js";
import { writeCourse } from "./course.js";

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.enableExperiments": false,
  "workbench.reduceMotion": "on",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "window.autoDetectColorScheme": true,
  "telemetry.telemetryLevel": "off",
  "chat.disableAIFeatures": true,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
  "git.enabled": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "debug.toolBarLocation": "docked",
};

// Starts one VS Code for a file of tests, and returns a function that declares a test with a window of its own.
export function useVSCode(options) {
  const code = new VSCode();
  before(() => code.start(options));
  after(() => code.stop());
  return (name, file, body, settings) => {
    const attempt = async () => {
      const window = await code.openFolder(settings);
      try {
        if (file) await window.openFile(file);
        await body(window);
      } finally {
        await screenshot(window.page, `vscode ${name}`);
        await window.page.close();
      }
    };
    // VS Code can drop a key while it starts, so a failure counts only if it happens in a second window too.
    test(`VS Code: ${name}`, (t) =>
      attempt().catch((error) => {
        t.diagnostic(`the first attempt failed: ${error.stack}`);
        return attempt();
      }));
  };
}

class VSCode {
  folder = mkdtempSync(join(tmpdir(), "notional-vscode-"));

  // `beside` is the folder of another extension to install. Unless `asksForTrust`, every folder is trusted.
  async start({ beside, asksForTrust } = {}) {
    const here = (...names) => join(this.folder, ...names);
    execFileSync(process.execPath, [join(import.meta.dirname, "../../vscode/package.mjs"), "--out", here("package")]);
    if (beside) await createVSIX({ cwd: beside, packagePath: here("package", "other.vsix"), dependencies: false, skipLicense: true, allowMissingRepository: true });
    mkdirSync(here("user", "User"), { recursive: true });
    writeFileSync(here("user", "User", "settings.json"), JSON.stringify(quietSettings));

    const modules = join(process.env.CODE_SERVER, "node_modules");
    const node = join(modules, "node/bin/node");
    const common = [join(modules, "code-server/out/node/entry.js"), "--user-data-dir", here("user"), "--extensions-dir", here("extensions")];
    const env = { ...process.env, XDG_CONFIG_HOME: here("config"), XDG_DATA_HOME: here("data"), EXTENSIONS_GALLERY: "{}" };
    const installing = readdirSync(here("package")).flatMap((name) => ["--install-extension", here("package", name)]);
    execFileSync(node, [...common, ...installing], { env, stdio: "pipe" });

    const options = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy".split(" ");
    if (!asksForTrust) options.push("--disable-workspace-trust");
    // In a process group of its own, so that its extension hosts end with it.
    this.server = spawn(node, [...common, ...options], { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    let log = "";
    for (const stream of [this.server.stdout, this.server.stderr]) stream.on("data", (text) => (log += text));
    this.address = await eventually(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0] ?? assert.fail(`code-server has not started:\n${log}`));
    this.browser = await launchBrowser();
    // The windows share a cache, and load faster.
    this.context = await this.browser.newContext({ viewport: { width: 1440, height: 860 } });
  }

  // Opens a new window on a new copy of the course.
  async openFolder(settings = {}) {
    const workspace = join(mkdtempSync(join(this.folder, "workspace-")), "course");
    writeCourse(workspace);
    mkdirSync(join(workspace, ".vscode"), { recursive: true });
    writeFileSync(join(workspace, ".vscode", "settings.json"), JSON.stringify(settings));
    const page = await this.context.newPage();
    page.setDefaultTimeout(patience);
    await page.goto(`${this.address}/?folder=${encodeURIComponent(workspace)}`);
    return new Window(page);
  }

  async stop() {
    await this.browser?.close();
    if (this.server?.exitCode === null) {
      process.kill(-this.server.pid, "SIGKILL");
      await once(this.server, "exit");
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

class Window {
  constructor(page) {
    this.page = page;
  }

  find(selector, hasText) {
    return this.page.locator(selector, { hasText });
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  // The editor in a column, counting from 0.
  editor(column = 0) {
    return this.find(".editor-group-container").nth(column).locator(".editor-instance > .monaco-editor");
  }

  // Opens a file, and waits for the language server to put a code lens in it.
  async openFile(name) {
    await this.find(".explorer-folders-view .monaco-list-row", name).dblclick();
    await this.editor().locator(".codelens-decoration a").first().waitFor();
  }

  // Picks a row of the quick input. What takes the focus meanwhile closes it, hence the repeating.
  pick(text, row) {
    return eventually(async () => {
      await this.press("F1");
      await this.find(".quick-input-box input").fill(text, briefly);
      const index = await this.find(".quick-input-list .monaco-list-row", row).first().getAttribute("data-index", briefly);
      for (let i = 0; i < Number(index); i++) await this.press("ArrowDown");
      await this.find(".quick-input-list .monaco-list-row.focused", row).waitFor(briefly);
      await this.press("Enter");
    });
  }

  command(name) {
    return this.pick(`>${name}`, name);
  }

  async goTo(line, column = 1) {
    await this.command("View: Focus First Editor Group");
    await this.pick(`:${line}:${column}`, new RegExp(`line ${line}\\b`));
    await shows(this.find("#status\\.editor\\.selection"), new RegExp(`Ln ${line},`));
  }

  // The class that colours the first token with a text.
  colourOf(text, within = this.editor()) {
    return within.locator("span[class^=mtk]", { hasText: text }).first().getAttribute("class", briefly);
  }

  async setBreakpoint(line) {
    await this.goTo(line);
    await this.press("F9");
    await this.find(".glyph-margin-widgets .codicon-debug-breakpoint").first().waitFor();
  }

  // Waits until the debugger has stopped on a line.
  async stoppedAt(line) {
    await eventually(async () => {
      const { y } = await this.editor().locator(".debug-top-stack-frame-line").first().boundingBox(briefly);
      const number = await this.editor().locator(".line-numbers").getByText(String(line), { exact: true }).boundingBox(briefly);
      assert.ok(Math.abs(number.y - y) < 5, `the debugger has not stopped on line ${line}`);
    });
  }

  ruleWas(rule) {
    return shows(this.find(".statusbar-item", "Step "), new RegExp(`Step \\d+: ${rule}\\b`));
  }

  // Waits until the first line that has the tint of a linked statement matches.
  tinted(editor, pattern) {
    return eventually(async () => {
      const text = await editor.evaluate((element) => {
        const { top } = element.querySelector(".view-overlays .cdr[class*=TextEditorDecorationType]").getBoundingClientRect();
        return [...element.querySelectorAll(".view-line")].find((line) => Math.abs(line.getBoundingClientRect().top - top) < 5).textContent;
      });
      assert.match(text.replace(/\s+/g, " ").trim(), pattern);
    });
  }

  // Chooses from a context menu, which ignores clicks for a moment after it opens.
  async menu(locator, label) {
    await locator.first().click({ button: "right" });
    await this.page.getByRole("menuitem", { name: label }).hover();
    await this.press("Enter");
  }

  // Clicks a button of the debug toolbar.
  toolbar(label) {
    return this.page.locator(".part.sidebar").getByRole("button", { name: label }).first().click();
  }

  // Waits until a scope of the Variables view has a matching row. The view draws only the rows
  // that fit, so the other scopes are closed.
  variablesShow(scope, pattern) {
    return eventually(async () => {
      for (const row of await this.find(".debug-variables .monaco-list-row[aria-level='1']").all()) {
        const wanted = (await row.innerText(briefly)).startsWith(scope);
        if ((await row.getAttribute("aria-expanded", briefly)) !== String(wanted)) await row.click(briefly);
      }
      const rows = await this.find(".debug-variables .monaco-list-row").allInnerTexts();
      assert.match(rows.map((text) => text.replace(/\s+/g, " ").trim()).join("\n"), pattern);
    });
  }

  // The content of the webview that has an element.
  webview(selector) {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        if (frame !== this.page.mainFrame() && (await frame.locator(selector).count()) > 0) return frame;
      }
      assert.fail(`no webview has ${selector}`);
    });
  }
}
