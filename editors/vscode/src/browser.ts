// The Browser view: what the program has browsed, growing as its variables are bound.
import * as vscode from "vscode";
import type { Browsed } from "./messages";
import type { Sessions } from "./sessions";
import { loadPage } from "./webview";

const viewId = "notional.browser";

export class BrowserView implements vscode.WebviewViewProvider {
  private view: vscode.WebviewView | undefined;
  private session: vscode.DebugSession | undefined;
  private browsed: Browsed = { lines: [], pending: 0, omitted: 0 };
  /** How many of the session's lines the user has cleared away. */
  private cleared = 0;
  private mayReveal = true;

  constructor(
    private readonly context: vscode.ExtensionContext,
    sessions: Sessions,
  ) {
    context.subscriptions.push(
      vscode.window.registerWebviewViewProvider(viewId, this),
      sessions.on("notional/browser", (session, browsed: Browsed) => this.receive(session, browsed)),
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

  /** The view comes forward only once for each run or feed, so that it can be put away. */
  expectLines(): void {
    this.mayReveal = true;
  }

  private receive(session: vscode.DebugSession, browsed: Browsed): void {
    const known = session === this.session;
    const grown = count(browsed) > (known ? count(this.browsed) : 0);
    if (!known) this.expectLines();
    this.cleared = known ? Math.min(this.cleared, count(browsed)) : 0;
    [this.session, this.browsed] = [session, browsed];
    this.draw();
    // A program's finished lines are in the Debug Console, among its other output.
    if (this.mayReveal && grown && (session.configuration.toplevel || browsed.pending > 0)) {
      this.mayReveal = false;
      void vscode.commands.executeCommand(`${viewId}.focus`, { preserveFocus: true });
    }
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
