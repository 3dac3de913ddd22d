// Feeds pieces of a document to its language's top level, which is a debug session
// that starts with the first feed, and marks the problems that it reports.
import { dirname } from "node:path";
import * as vscode from "vscode";
import type { BrowserView } from "./browser";
import { chosenProgram, isProgram, languageOf, pathOf, uriOf } from "./documents";
import { debugType, inShownConsole, type Place, type Sessions, showFailure } from "./sessions";

interface Problem {
  severity: string;
  code: string;
  message: string;
  place?: Place;
}

export class Feeding {
  private readonly problems = vscode.languages.createDiagnosticCollection("top level");
  private readonly flash = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("notional.linkedBackground"),
  });
  private readonly reported = new WeakMap<vscode.DebugSession, Problem[]>();
  /** The last feed. Each waits for the one before, so that they keep their order and share one top level. */
  private last = Promise.resolve();

  constructor(
    context: vscode.ExtensionContext,
    private readonly sessions: Sessions,
    private readonly browser: BrowserView,
  ) {
    const feeds = (command: string, choose: (editor: vscode.TextEditor) => vscode.Range) =>
      vscode.commands.registerCommand(command, () => {
        const editor = vscode.window.activeTextEditor;
        return editor && isProgram(editor.document) && this.feed(editor.document, choose(editor));
      });
    context.subscriptions.push(
      this.problems,
      this.flash,
      feeds("notional.feedLine", currentLine),
      feeds("notional.feedSelection", (editor) => (editor.selection.isEmpty ? currentLine(editor) : editor.selection)),
      feeds("notional.feedParagraph", currentParagraph),
      vscode.commands.registerCommand("notional.feedFile", async (uri?: vscode.Uri) => {
        const document = await chosenProgram(uri);
        if (document) await this.feed(document, document.validateRange(new vscode.Range(0, 0, document.lineCount, 0)));
      }),
      vscode.commands.registerCommand("notional.interrupt", () => this.chosen?.customRequest("notional/interrupt", {}).then(undefined, showFailure)),
      vscode.commands.registerCommand("notional.halt", () => this.chosen && vscode.debug.stopDebugging(this.chosen)),
      sessions.on("notional/problems", (session, { problems }: { problems: Problem[] }) => {
        this.reported.set(session, problems);
        this.mark();
      }),
      sessions.onDidChange(() => void vscode.commands.executeCommand("setContext", "notional.topLevel", this.topLevels.length > 0)),
      // Sessions has listened first, so it no longer lists this one.
      vscode.debug.onDidTerminateDebugSession(() => this.mark()),
    );
  }

  private get topLevels(): vscode.DebugSession[] {
    return this.sessions.all.filter((session) => session.configuration.toplevel);
  }

  private topLevelOf(document: vscode.TextDocument): vscode.DebugSession | undefined {
    return this.topLevels.find((session) => languageOf(session) === document.languageId);
  }

  /** The top level that a command is meant for: that of the program being edited, or with none the latest. */
  private get chosen(): vscode.DebugSession | undefined {
    const document = vscode.window.activeTextEditor?.document;
    return document && isProgram(document) ? this.topLevelOf(document) : this.topLevels.at(-1);
  }

  private feed(document: vscode.TextDocument, range: vscode.Range): Promise<void> {
    const { start, end } = range;
    const piece = {
      path: pathOf(document.uri),
      text: document.getText(),
      range: { line: start.line + 1, column: start.character + 1, endLine: end.line + 1, endColumn: end.character + 1 },
    };
    for (const editor of vscode.window.visibleTextEditors.filter((other) => other.document === document)) {
      editor.setDecorations(this.flash, [range]);
      setTimeout(() => editor.setDecorations(this.flash, []), 300);
    }
    const send = async () => {
      const session = this.topLevelOf(document) ?? (await this.start(document));
      if (!session) return;
      this.browser.expectLines();
      const stop = this.sessions.stopOf(session);
      // Whoever feeds again is done with an exception, but may still be stepping.
      if (stop?.reason === "exception") await session.customRequest("continue", { threadId: stop.threadId });
      else if (stop) vscode.window.setStatusBarMessage("The top level is stopped: what you fed runs when you continue.", 5000);
      await session.customRequest("notional/feed", piece);
    };
    return (this.last = this.last.then(send).catch(showFailure));
  }

  private async start(document: vscode.TextDocument): Promise<vscode.DebugSession | undefined> {
    const folder = vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.workspace.workspaceFolders?.[0];
    const configuration = {
      type: debugType,
      request: "launch",
      name: `Top level (${document.languageId})`,
      toplevel: true,
      language: document.languageId,
      cwd: document.isUntitled ? folder?.uri.fsPath : dirname(document.uri.fsPath),
      internalConsoleOptions: "openOnSessionStart",
    };
    const options = { suppressSaveBeforeStart: true, suppressDebugStatusbar: true, ...inShownConsole() };
    if (!(await vscode.debug.startDebugging(folder, configuration, options))) return undefined;
    // The first feed must find the breakpoints set.
    await this.sessions.configured(this.topLevelOf(document));
    return this.topLevelOf(document);
  }

  private mark(): void {
    this.problems.clear();
    const problems = this.topLevels.flatMap((session) => this.reported.get(session) ?? []);
    const marks = problems.flatMap(({ severity, code, message, place }): [vscode.Uri, vscode.Diagnostic[]][] => {
      if (!place?.source.path) return [];
      const uri = uriOf(place.source.path);
      const range = new vscode.Range(place.line - 1, place.column - 1, place.endLine - 1, place.endColumn - 1);
      // The language server has often said the same already.
      if (vscode.languages.getDiagnostics(uri).some((other) => other.range.isEqual(range) && other.message.startsWith(message))) return [];
      const { Error, Warning } = vscode.DiagnosticSeverity;
      const diagnostic = new vscode.Diagnostic(range, message, severity === "error" ? Error : Warning);
      return [[uri, [Object.assign(diagnostic, { code, source: "top level" })]]];
    });
    this.problems.set(marks);
  }
}

function currentLine({ document, selection }: vscode.TextEditor): vscode.Range {
  return document.lineAt(selection.active).range;
}

/** The lines around the cursor, between blank ones. From a blank line, the paragraph above. */
function currentParagraph({ document, selection }: vscode.TextEditor): vscode.Range {
  const hasText = (line: number) => line >= 0 && line < document.lineCount && !document.lineAt(line).isEmptyOrWhitespace;
  let last = selection.active.line;
  while (last > 0 && !hasText(last)) last--;
  let first = last;
  while (hasText(first - 1)) first--;
  while (hasText(first) && hasText(last + 1)) last++;
  return document.lineAt(first).range.union(document.lineAt(last).range);
}
