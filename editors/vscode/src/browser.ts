// The Browser view: what the program has browsed, growing as its variables are bound.
// It shares the panel with the Debug Console, so a feed brings forward the one that it writes to.
import * as vscode from "vscode";
import type { Browsed } from "./messages";
import type { Sessions } from "./sessions";
import { loadPage } from "./webview";

const viewId = "notional.browser";
const consoleId = "workbench.panel.repl.view";

/** A finished line of the Browser also comes as output, and its own event within this many milliseconds. */
const echoDelay = 300;

export class BrowserView implements vscode.WebviewViewProvider {
  private view: vscode.WebviewView | undefined;
  private session: vscode.DebugSession | undefined;
  private browsed: Browsed = { lines: [], pending: 0, omitted: 0 };
  /** How many of the session's lines the user has cleared away. */
  private cleared = 0;
  /** What has come forward since the last run or feed. Each does so only once, so that it can be put away. */
  private revealed = new Set<string>();

  constructor(
    private readonly context: vscode.ExtensionContext,
    sessions: Sessions,
  ) {
    context.subscriptions.push(
      vscode.window.registerWebviewViewProvider(viewId, this),
      sessions.on("notional/browser", (session, browsed: Browsed) => this.receive(session, browsed)),
      sessions.on("output", (session, { category }: { category?: string }) => {
        if (!session.configuration.toplevel || this.revealed.has(consoleId)) return;
        const revealed = this.revealed;
        setTimeout(() => {
          if (revealed === this.revealed && (category === "stderr" || !revealed.has(viewId))) this.reveal(consoleId);
        }, echoDelay);
      }),
      vscode.commands.registerCommand("notional.clearBrowser", () => {
        this.cleared = count(this.browsed);
        this.draw();
      }),
    );
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.onDidDispose(() => (this.view = undefined));
    view.webview.onDidReceiveMessage(() => this.draw());
    loadPage(this.context, view.webview, "browser");
  }

  expectLines(): void {
    this.revealed = new Set();
  }

  private reveal(id: string): void {
    if (!this.revealed.has(id)) void vscode.commands.executeCommand(`${id}.focus`, { preserveFocus: true });
    this.revealed.add(id);
  }

  private receive(session: vscode.DebugSession, browsed: Browsed): void {
    const known = session === this.session;
    if (!known) this.expectLines();
    this.cleared = known ? Math.min(this.cleared, count(browsed)) : 0;
    [this.session, this.browsed] = [session, browsed];
    this.draw();
    // A program's finished lines are in the Debug Console, among its other output.
    if (session.configuration.toplevel ? browsed.lines.length > 0 : browsed.pending > 0) this.reveal(viewId);
  }

  private draw(): void {
    const { lines, pending, omitted } = this.browsed;
    const shown: Browsed = { lines: lines.slice(Math.max(0, this.cleared - omitted)), pending, omitted: Math.max(0, omitted - this.cleared) };
    void this.view?.webview.postMessage(shown);
  }
}

function count({ lines, omitted }: Browsed): number {
  return omitted + lines.length;
}
