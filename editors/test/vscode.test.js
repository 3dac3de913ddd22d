// The packaged extension in real VS Code. Each test has a window of its own.
import assert from "node:assert/strict";
import { briefly, eventually, screenshot, shows, textOf } from "./support/browser.js";
import { useVSCode } from "./support/vscode.js";

const inWindow = useVSCode();

inWindow("hover shows the kernel translation, highlighted", "scale.oz", async (window) => {
  await window.goTo(4, 18);
  const hover = window.find(".monaco-hover:visible");
  // A hover closes when the editor redraws, which it does as hints and lenses come in.
  await eventually(async () => {
    await window.command("Show or Focus Hover");
    assert.notEqual(await window.colourOf("local", hover), await window.colourOf("Scale", hover));
    assert.match(await textOf(hover), /R=U1\|U2 U1=K\*X \{Scale Xr K U2\}/);
  });
});

inWindow("a quick fix mends a mistake", "mistake.oz", async (window) => {
  await window.find(".squiggly-error").waitFor({ state: "attached" });
  await window.goTo(3, 10);
  await eventually(async () => {
    await window.command("Quick Fix");
    await window.find(".action-widget .monaco-list-row.focused", "=<").waitFor(briefly);
  });
  await window.press("Enter");
  await shows(window.editor().locator(".view-lines"), /if N =< 3/);
  await window.find(".squiggly-error").waitFor({ state: "detached" });
});

inWindow("the kernel preview follows the cursor and the typing", "scale.oz", async (window) => {
  await window.goTo(4, 17);
  await window.command("Show Kernel Translation");
  const [source, kernel] = [window.editor(0), window.editor(1)];
  await shows(kernel.locator(".view-lines"), /proc \{Scale Xs K R\}/);
  await window.tinted(kernel, /^U1=K\*X$/);
  await kernel.locator(".view-line", { hasText: "Show" }).locator("span span").last().click({ position: { x: 1, y: 5 } });
  await window.tinted(source, /^\{Show Total\}$/);

  await window.goTo(4, 17);
  await window.page.keyboard.type("1+");
  await shows(kernel.locator(".view-lines"), /U1=1\+U3/);
  await window.command("Show Translation Stage by Stage");
  await shows(window.editor(1).locator(".view-lines"), /%%% 1\. Function to procedure/);
  await shows(window.editor(1).locator(".view-lines"), /%%% 2\. Declarations: nothing to rewrite %%% 3\./);
});

inWindow("F5 stops at a breakpoint, and machine steps go both ways", "scale.oz", async (window) => {
  await window.setBreakpoint(4);
  await window.press("F5");
  await window.stoppedAt(4);
  await window.variablesShow("Store", /^ys = _$/m);
  for (const rule of ["local", "sequence", "bind"]) {
    await window.toolbar(/^Machine Step \(/);
    await window.ruleWas(rule);
  }
  await window.variablesShow("Store", /^ys = u1_2\|u2_2/m);
  await window.toolbar("Machine Step Back");
  await window.ruleWas("sequence");
  await window.variablesShow("Store", /^ys = _$/m);

  await window.menu(window.find(".debug-variables .monaco-list-row", /^total/), "Who Bound This?");
  await window.stoppedAt(11);
  await window.toolbar("Step by Machine Rule");
  await shows(window.editor().locator(".view-lines"), /\{FoldL Ys U4 0 Total\}/);
});

inWindow("a Source file is debugged, with its environment diagram", "wallet.sjs", async (window) => {
  await window.setBreakpoint(7);
  await window.press("F5");
  await window.stoppedAt(7);
  await window.command("Go to the Next Change of Environment");
  await window.ruleWas("assign");
  await window.command("Show the Machine");
  const view = await window.webview(".picture");
  await view.locator('.figure[data-name="E2"]', { hasText: /coins: 6/ }).waitFor();
  await view.locator(".figure.current", { hasText: /amount: 4/ }).waitFor();
  await window.command("Go to the Previous Change of Environment");
  await window.ruleWas("call");
});

inWindow("a .js file is Source if its first line says so", "course.js", async (window) => {
  await window.find(".squiggly-error").waitFor({ state: "attached" });
});

inWindow("the machine view steps, and shows the store", "scale.oz", async (window) => {
  await window.command("Step Through the Machine");
  const view = await window.webview(".picture");
  const at = (step) => shows(view.locator(".counter"), new RegExp(`^Step ${step} of`));
  await at(0);
  await view.getByRole("button", { name: "Step forward" }).click();
  await at(1);
  await window.press("F7");
  await at(2);
  await view.locator('.box.unbound[data-name="ys"]').click();
  await shows(view.locator(".kernel mark"), /^R=U1\|U2$/);
  await view.getByRole("button", { name: "Step forward" }).click();
  await view.locator('.box.changed[aria-label="ys = u1_2|u2_2"]').waitFor();
  await shows(view.locator(".source mark"), /K\*X/);
  await view.getByRole("slider").fill("3");
  await at(3);
});

inWindow("a chosen thread takes the next step", "threads.oz", async (window) => {
  await window.setBreakpoint(4);
  await window.press("F5");
  await window.stoppedAt(4);
  await window.toolbar("Show the Machine");
  const view = await window.webview(".picture");
  await shows(view.locator(".plate b"), /^Thread 1 Thread 2 Thread 3$/);
  await window.menu(window.find(".debug-call-stack .thread", /Thread 3/i), "Step This Thread");
  await shows(view.locator(".applied"), /^In thread 3/);
});

inWindow("feeding keeps the environment, and the Browser is live", "feed.oz", async (window) => {
  const feedLine = async (line) => {
    await window.goTo(line);
    await window.press("Control+.");
    await window.press("Control+l");
  };
  await window.goTo(3);
  await window.press("Control+Alt+x");
  await window.find(".repl").waitFor();
  await feedLine(9);
  const browsed = (await window.webview(".browsed")).locator(".browsed");
  await shows(browsed, /^_$/);
  await feedLine(11);
  await shows(browsed, /^2\|4\|_$/);

  await feedLine(16);
  await window.command("Interrupt the Top Level");
  await feedLine(12);
  await shows(browsed, /^\[2 4 6\]$/);
  await screenshot(window.page, "vscode browser");

  await feedLine(13);
  await window.command("Problems: Focus on Problems View");
  await shows(window.find(".markers-panel"), /waits for Go.*top level.*Ln 13/);
  await screenshot(window.page, "vscode blocked feed");
  await feedLine(14);
  await shows(window.find(".repl:visible .monaco-list-row"), /went/);

  await window.command("Halt the Top Level");
  await window.find(".activitybar .badge:visible", "1").waitFor({ state: "hidden" });
  await feedLine(12);
  await shows(window.find(".repl:visible .monaco-list-row"), /error: .*Rest/);
});

inWindow("a breakpoint and the machine view work in fed code", "scale.oz", async (window) => {
  await window.setBreakpoint(4);
  await window.command("Feed File");
  await window.stoppedAt(4);
  await window.toolbar("Show the Machine");
  await shows((await window.webview(".picture")).locator(".source mark"), /K\*X/);
});

inWindow("the walkthrough's example is debugged in an untitled buffer", "scale.oz", async (window) => {
  await window.command("View: Close All Editors");
  await window.editor().waitFor({ state: "hidden" });
  await window.command("Notional: Open an Example");
  await shows(window.editor().locator(".view-lines"), /Feed one paragraph/);
  await window.setBreakpoint(15);
  await window.press("F5");
  await window.stoppedAt(15);
  const browsed = (await window.webview(".browsed")).locator(".browsed");
  await shows(browsed, /^_$/);
  await window.toolbar("Continue");
  await shows(browsed, /^\[2 4 6\]$/);
});

inWindow(
  "a wrong notional.path is explained",
  undefined,
  async (window) => {
    await window.find(".explorer-folders-view .monaco-list-row", "scale.oz").dblclick();
    await shows(window.find(".notification-toast"), /notional\.path names \/nowhere\/notional, which is not a program/);
  },
  { "notional.path": "/nowhere/notional" },
);

inWindow("an OCaml file is stepped as a derivation", "closures.ml", async (window) => {
  await window.command("Notional: Step Through the Machine");
  const picture = await window.webview(".picture");
  await shows(picture.locator(".now mark"), /^Eval\(2, ρ0\)$/);
  await window.press("F7");
  await shows(picture.locator(".now .term"), /^Val 2$/);
  await window.press("F7");
  await shows(picture.locator(".definition"), /\{k → 2\} \+ ρ0/);
  assert.equal(await picture.locator(".rewriting").count(), 3);
});

inWindow("an OCaml file is coloured, and takes comments", "closures.ml", async (window) => {
  await eventually(async () => assert.notEqual(await window.colourOf("let"), await window.colourOf("2")));
  await window.goTo(4);
  await window.press("Control+/");
  await shows(window.editor().locator(".view-lines"), /\(\* let k = 0 \*\)/);
});

inWindow("each language is fed to a top level of its own, and all print in one console", "closures.ml", async (window) => {
  const printed = window.find(".repl:visible .monaco-list-row");
  const feed = async (line, key) => {
    await window.goTo(line);
    await window.press("Control+.");
    await window.press(key);
  };
  await feed(1, "Control+l");
  await shows(printed, /val k : int = 2/);
  await window.openFile("wallet.sjs");
  await feed(1, "Control+b");
  await shows(printed, /"too little"/);
  await feed(1, "h");
  await window.openFile("closures.ml");
  await window.goTo(2);
  await window.press("Shift+ArrowDown");
  await window.press("Shift+End");
  await window.press("Control+.");
  await window.press("Control+r");
  await shows(printed, /val add_k : int -> int/);

  await window.openFile("double.oz");
  await window.command("Notional: Run File");
  await shows(printed, /val add_k .* 42/);
});

inWindow("the tutorial can be followed", "double.oz", async (window) => {
  await window.command("Notional: Run File");
  await shows(window.find(".repl:visible .monaco-list-row"), /42/);
  await window.press("Control+j");

  await window.command("Notional: Step Through the Machine");
  const view = await window.webview(".picture");
  const press = async (key, step) => {
    await window.press(key);
    await shows(view.locator(".counter"), new RegExp(`^Step ${step} of`));
  };
  await shows(view.locator(".counter"), /^Step 0 of/);
  for (let step = 1; step <= 7; step++) await press("F7", step);
  await view.locator('.box.changed[aria-label="u1 = 40"]').waitFor();
  await press("Shift+F7", 6);
  await view.locator('.box.unbound[data-name="u1"]').waitFor();
  await screenshot(window.page, "vscode tutorial");
  await window.press("Shift+F5");
  await window.find(".statusbar-item", "Step 6").waitFor({ state: "hidden" });

  await window.command("View: Focus First Editor Group");
  await window.command("Focus on Folders View");
  await window.openFile("wait.oz");
  await window.goTo(1);
  await window.press("Control+Alt+x");
  const browsed = (await window.webview(".browsed")).locator(".browsed");
  await shows(browsed, /^_$/);
  await window.goTo(5);
  await window.press("Control+Alt+x");
  await shows(browsed, /^42$/);
});
