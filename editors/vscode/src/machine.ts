// The panel with the picture of the machine. It follows whichever session is stopped.
import * as vscode from "vscode";
import type { Excerpt, State } from "../../../interp/trace/picture/state.js";
import { languageOf, uriOf } from "./documents";
import { launch } from "./launch";
import type { FromMachine, ToMachine } from "./messages";
import type { Place, Sessions } from "./sessions";
import type { Stepping } from "./stepping";
import { loadPage } from "./webview";

const viewType = "notional.machine";

/** For how many milliseconds after a move in the panel it takes back the focus, which VS Code gives to the editor at each stop. */
const focusHold = 1000;

export class MachinePanel {
  private panel: vscode.WebviewPanel | undefined;
  private movedAt = 0;
  /** Counts updates, so that a slow one cannot overwrite a later one. */
  private updates = 0;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly sessions: Sessions,
    private readonly stepping: Stepping,
  ) {
    context.subscriptions.push(
      sessions.onDidChange(() => void this.update()),
      vscode.commands.registerCommand("notional.showMachine", () => this.show()),
      vscode.commands.registerCommand("notional.stepThrough", (uri?: vscode.Uri) => this.start(uri)),
    );
  }

  private async start(uri?: vscode.Uri): Promise<void> {
    if (await launch(uri, { stopOnEntry: true, internalConsoleOptions: "neverOpen" })) this.show();
  }

  private show(): void {
    if (this.panel) return this.panel.reveal(undefined, true);
    const panel = vscode.window.createWebviewPanel(viewType, "Machine", { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
    this.panel = panel;
    panel.webview.onDidReceiveMessage((message: FromMachine) => this.receive(message));
    panel.onDidDispose(() => (this.panel = undefined));
    panel.onDidChangeViewState(() => {
      if (!panel.visible || panel.active || Date.now() - this.movedAt > focusHold) return;
      this.movedAt = 0;
      panel.reveal();
    });
    loadPage(this.context, panel.webview, "machine");
  }

  private receive(message: FromMachine): void {
    if (message.kind !== "ready") this.movedAt = Date.now();
    switch (message.kind) {
      case "ready":
        return void this.update();
      case "start":
        return void this.start();
      case "pause":
        return void this.sessions.current?.customRequest("pause", { threadId: 1 });
      case "step":
        return this.stepping.step(message.direction);
      case "goTo":
        return this.stepping.goTo(message.step);
      case "whoBound":
        return this.stepping.whoBound({ name: message.name });
      case "stepThread":
        return this.stepping.stepThread(message.thread);
    }
  }

  private async update(): Promise<void> {
    if (!this.panel?.visible) return;
    const update = ++this.updates;
    const session = this.sessions.current;
    let message: ToMachine = { kind: session && !session.configuration.noDebug ? "running" : "idle" };
    // The request fails if the machine has gone on meanwhile, and then another update follows.
    if (session && this.sessions.stopOf(session)) message = await stoppedScene(session).catch(() => message);
    if (update === this.updates) await this.post(message);
  }

  private async post(message: ToMachine): Promise<void> {
    await this.panel?.webview.postMessage(message);
  }
}

async function stoppedScene(session: vscode.DebugSession): Promise<ToMachine> {
  const state = (await session.customRequest("notional/state", {})) as State & { source?: Place; kernel?: Place };
  const [source, kernel] = await Promise.all([excerpt(session, state.source), excerpt(session, state.kernel)]);
  return { kind: "stopped", scene: { state, source, kernel, language: languageOf(session) } };
}

/** The text comes from the adapter, since the document may have changed since the start. */
async function excerpt(session: vscode.DebugSession, place: Place | undefined): Promise<Excerpt | undefined> {
  if (!place) return undefined;
  const { source, ...range } = place;
  // In a remote window, VS Code would take a plain path for one on the user's own computer.
  const path = source.path && uriOf(source.path);
  return session.customRequest("source", { source: { ...source, path }, sourceReference: source.sourceReference ?? 0 }).then(
    ({ content }: { content: string }) => ({ name: source.name ?? "", text: content, range }),
    () => undefined, // the picture can do without
  );
}
